/** A run of source text. It has no `kind` if it is plain. */
export interface Token {
  readonly text: string;
  readonly kind?: string;
  /** Where it begins in the source. */
  readonly offset: number;
}

const KEYWORDS =
  'as|const|else|export|false|for|from|function|if|import|interface|let|new|null|of|return|throw|true|type|undefined|yield';

const TOKEN = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)/.source,
    /(?<string>'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`)/.source,
    /(?<number>\b(?:\d[\d_.]*|Infinity)\b)/.source,
    `(?<keyword>(?<!\\.)\\b(?:${KEYWORDS})\\b(?!:))`,
    /(?<name>[\w$]+)|[^\w$'`/]+|./.source,
  ].join('|'),
  'g',
);

/** The names that `source` imports from the library. */
function libraryNames(source: string): Set<string> {
  const imports = [...source.matchAll(/import \{([^}]*)\} from 'cueline/g)];
  return new Set(imports.flatMap(([, names = '']) => names.match(/\w+/g) ?? []));
}

/** Splits TypeScript into lines of tokens, and picks out the library's own names. */
export function highlight(source: string): Token[][] {
  const library = libraryNames(source);
  const lines: Token[][] = [[]];
  for (const { 0: text, groups = {}, index } of source.trimEnd().matchAll(TOKEN)) {
    const found = Object.keys(groups).find((group) => groups[group] !== undefined);
    const kind = found !== 'name' ? found : library.has(text) ? 'library' : undefined;
    text.split('\n').forEach((part, row) => {
      if (row > 0) lines.push([]);
      if (part) lines.at(-1)?.push({ text: part, kind, offset: index });
    });
  }
  return lines;
}
