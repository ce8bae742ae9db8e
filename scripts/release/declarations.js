// Cuts the compiler's declaration files down to what a program can use. They are regular enough to
// be read by line: a statement begins at the margin, and a member one indent further in.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** A member that no program can name, or that would make two copies of its class differ. */
const HIDDEN =
  /^ {4}(#private;|(private|protected) |(\w+ )*\[(?!Symbol\.)\w+\]).*\n( {4}[ }].*\n)*/gm;
const LIST = /^(import|export) (?:type )?\{(.*)\} from '(.+)';/;
const DECLARED = /^(?:export )?(?:declare )?(?:abstract )?\w+ (\w+)/;
const INLINE_IMPORT = /import\("(\..+?)"\)\.(\w+)/g;

/** The statements of one file, each under the name that it declares, imports or passes on. */
function readStatements(build, path) {
  const text = readFileSync(join(build, `${path}.d.ts`), 'utf8')
    .replace(/^ *\/\*\*.*?\*\/\n|^\/\/[^\n]*/gms, '')
    .replace(HIDDEN, '');
  return text.split(/^(?=\w)/m).flatMap((statement) => {
    const [, verb, list, from] = LIST.exec(statement) ?? [];
    if (!verb) return { name: DECLARED.exec(statement)?.[1], statement };
    return list.match(/\w[^,]*/g).map((item) => {
      const [original, name = original] = item.trim().replace('type ', '').split(' as ');
      return { name, original, verb, from };
    });
  });
}

/**
 * The declarations that the `entries` of a build lead to, as ambient modules whose names begin with
 * `prefix`. `entries` maps each entry's public name to its path within the build.
 */
export function publicDeclarations(build, entries, prefix) {
  const files = new Map();
  const kept = new Set();
  const fileAt = (path) => {
    if (!files.has(path)) files.set(path, readStatements(build, path));
    return files.get(path);
  };
  const pathOf = (path, from) => posix.join(path, '..', from).replace(/\.js$/, '');

  function keep(path, wanted) {
    for (const item of fileAt(path)) {
      if (item.name !== wanted || kept.has(item)) continue;
      kept.add(item);
      if (item.from?.startsWith('.')) keep(pathOf(path, item.from), item.original);
      for (const word of item.statement?.match(/\w+/g) ?? []) keep(path, word);
      for (const [, from, name] of item.statement?.matchAll(INLINE_IMPORT) ?? []) {
        keep(pathOf(path, from), name);
      }
    }
  }

  function print(path, { statement, verb, original, name, from }) {
    const source = (to) => (to.startsWith('.') ? `${prefix}/${pathOf(path, to)}` : to);
    const names = original === name ? name : `${original} as ${name}`;
    if (!statement) return `${verb} { ${names} } from '${source(from)}';\n`;
    return statement
      .replace('declare ', '')
      .replace(INLINE_IMPORT, (_, to, member) => `import("${source(to)}").${member}`);
  }

  for (const path of Object.values(entries)) for (const { name } of fileAt(path)) keep(path, name);
  const modules = [...files].map(([path, items]) => [
    path,
    items.flatMap((item) => (kept.has(item) && item.name ? print(path, item) : [])).join(''),
  ]);
  for (const [entry, path] of Object.entries(entries)) {
    modules.push([entry, `export * from '${prefix}/${path}';\n`]);
  }
  return modules.map(([name, body]) => `declare module '${prefix}/${name}' {\n${body}}\n`).join('');
}

/** The names that the entry at `path` exports, types included. */
export function exportedNames(build, path) {
  return readStatements(build, path).flatMap(({ verb, name }) => (verb === 'export' ? name : []));
}
