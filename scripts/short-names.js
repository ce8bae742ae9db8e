// Chooses the property names that the published build shortens. Minifiers leave properties alone,
// since they cannot know who else uses them, and a name is changed everywhere or nowhere.
//
// A name is shortened only if one of the package's classes declares it, and nothing outside could
// know it. Each rule in `shortNames` closes one way of knowing it; none lists names by hand.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst } from 'vite';
import { publicDeclarations } from './release/declarations.js';
import { ENTRIES } from './release/surface.js';

/** The types of objects that the package uses by their shape, with no import that would list them. */
const DUCK_TYPED = ['pixi.js/lib', '@types/three/src', '@types/node'];

const WORD = /[\w$]+/g;
const MEMBER = /[\w$]+(?=['"]?\??\s*[:(<;])/g;
const COMMENT = /\/\*.*?\*\//gs;
const CODE_IN_MARKDOWN = /```.*?```|`.*?`/gs;
const CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const read = (path) => readFileSync(path, 'utf8');
const matches = (text, pattern) => text.match(pattern) ?? [];
const membersIn = (path) => matches(read(path).replace(COMMENT, ''), MEMBER);
const uncapitalize = (name) => name.charAt(0).toLowerCase() + name.slice(1);

/** The files at any depth below `folder` whose names end with `ending`, in a fixed order. */
export function filesIn(folder, ending) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => join(folder, name));
}

function visit(node, callback) {
  if (node.type) callback(node);
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') visit(child, callback);
  }
}

/** How the JavaScript `modules` use names: `reads` has a name once for each `object.name`. */
function survey(modules) {
  const found = { members: [], reads: [], keys: [], words: [] };
  const note = (list, key, computed) => {
    if (!computed && key.type === 'Identifier') list.push(key.name);
  };
  for (const path of modules) {
    visit(parseAst(read(path)), (node) => {
      const { type, key, computed } = node;
      if (type === 'MethodDefinition' || type === 'PropertyDefinition') {
        note(found.members, key, computed);
      } else if (type === 'MemberExpression') {
        note(found.reads, node.property, computed);
      } else if (type === 'ObjectExpression') {
        for (const field of node.properties)
          field.key && note(found.keys, field.key, field.computed);
      } else if (type === 'TemplateElement') {
        found.words.push(...matches(node.value.cooked ?? '', WORD));
      } else if (type === 'Literal' && typeof node.value === 'string') {
        found.words.push(...matches(node.value, WORD));
      }
    });
  }
  return found;
}

/** The members, protected and private ones too, in each file that declares part of the public API. */
function publicMembers(declarations) {
  const modules = publicDeclarations(declarations, ENTRIES, '.');
  return matches(modules, /(?<=^declare module ').+(?=')/gm)
    .filter((path) => !Object.hasOwn(ENTRIES, path.slice('./'.length)))
    .flatMap((path) => membersIn(join(declarations, `${path}.d.ts`)));
}

/** `$a`, `$b` and so on. Bare letters would be smaller, but users' objects have an `x` and a `y`. */
function* shortSpellings() {
  const pending = ['$'];
  for (const start of pending) {
    for (const character of CHARACTERS) {
      pending.push(start + character);
      yield start + character;
    }
  }
}

/**
 * The short spelling of each name that may have one. `modules` are the package's JavaScript files,
 * `declarations` is the folder of its types, and `libraries` are the type files that it is compiled
 * against: those of ECMAScript, the DOM and React.
 */
export function shortNames({ modules, declarations, libraries }) {
  const { members, reads, keys, words } = survey(modules);
  const foreign = DUCK_TYPED.flatMap((folder) => filesIn(join('node_modules', folder), '.d.ts'));
  const pages = ['README.md', ...filesIn('docs', '.md')];

  const known = [
    // This covers all that an exported class has, so no short name is ever on a user's subclass.
    publicMembers(declarations),
    pages.flatMap((page) => matches(matches(read(page), CODE_IN_MARKDOWN).join(), WORD)),
    // A computed key comes from a string, or from the keys of a plain object. Those are also what
    // gets saved, shown, looked up by a user's text, and handed to other code.
    words,
    keys,
    // The compat entry stands between our classes and programs that are not type-checked.
    survey(modules.filter((path) => /\bcompat\b/.test(path))).members,
    [...libraries, ...foreign].flatMap(membersIn),
  ];
  // The compat entry changes the case of a first letter at run time.
  const reserved = new Set(known.flat().map(uncapitalize));

  const uses = new Map(members.map((name) => [name, 0]));
  for (const name of reads) if (uses.has(name)) uses.set(name, uses.get(name) + 1);
  const names = [...uses.keys()]
    .filter((name) => !reserved.has(uncapitalize(name)))
    .sort((a, b) => uses.get(b) - uses.get(a));

  const taken = new Set([...reserved, ...members, ...reads]);
  const short = {};
  for (const spelling of shortSpellings()) {
    if (names.length === 0) return short;
    if (!taken.has(spelling)) short[names.shift()] = spelling;
  }
}
