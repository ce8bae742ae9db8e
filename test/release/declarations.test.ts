import { join } from 'node:path';
import * as core from 'cueline';
import * as compat from 'cueline/compat';
import { beforeAll, describe, expect, test } from 'vitest';
import { publicDeclarations } from '../../scripts/release/declarations.js';
import { compile, ENTRIES, takenNames } from '../../scripts/release/surface.js';
import { compilerErrors, scratchFolder } from '../support/examples.js';
import { releases } from './releases.js';

/** What people call the fields of their own commands and states. */
const EVERYDAY_NAMES = `clock context delay duration elapsed id input label length name options
  owner parent paused position run scope skip spawn speed state target time value volume`;

/**
 * Members of @dpid/command-state-machine 0.1 that `cueline/compat` has gained since the release. Its
 * programs need their types, or override them. A subclass's own field of such a name still runs.
 */
const FROM_VERSION_0_1 = `commands layers CommandsCount CurrentCommand HandleCompletedCommand
  getIsCommandCompleted startNextCommand stateDictionary transitionNamesToStateNames`.split(/\s+/);

// The compiler cannot relate two copies of a recursive type while its parameters are open, so what
// is generic in a machine's states is compared for one machine that has a little of everything.
const GENERIC_IN_STATES = /^(StateMachine|(create|define|useState)Machine(Context)?)$/;
const A_MACHINE = `<
  { closed: unknown; locked: { quiet: unknown; alarm: unknown } },
  { opens: number },
  { lock: { code: string } },
  'open' | 'lock'
>`;

/**
 * It also relates two conditional types only if both test for the very same type. So where a
 * released one asks whether something is a command or a step, it asks about those of today.
 */
const withTestsOfToday = (declarations) =>
  declarations.replace(
    /(?<=extends \[?)(Command|Step)(?=(<infer \w+>)?\]? \?)|Steps(?= extends \w+ \?)/g,
    'import("current/cueline").$&',
  );

const folder = scratchFolder();
let current;

beforeAll(() => {
  compile('.', join(folder, 'build'));
  current = publicDeclarations(join(folder, 'build'), ENTRIES, 'current');
});

/** `defineMachine` hands its argument back, whose callbacks may come to be given more than they were. */
const promised = (name, type) =>
  name.startsWith('defineMachine') ? `(...args: Parameters<${type}>) => unknown` : type;

/** A program that compiles only if each export of today can stand in for the released one. */
function standIns(names) {
  const lines = Object.entries(names).flatMap(([entry, { values, types }], index) => [
    `import * as now${index} from 'current/${entry}';`,
    `import type * as then${index} from 'released/${entry}';`,
    ...types.map((name) => `export type { ${name} as ${name}${index} } from 'current/${entry}';`),
    ...values
      .map((name) =>
        GENERIC_IN_STATES.test(name) && entry !== 'cueline/compat' ? name + A_MACHINE : name,
      )
      .map(
        (name) =>
          `(now${index}.${name}) satisfies ${promised(name, `typeof then${index}.${name}`)};`,
      ),
  ]);
  return lines.join('\n');
}

/** A subclass of each class, with a field for each name that the release left free. */
function subclasses(names) {
  const lines = Object.entries({ cueline: core, 'cueline/compat': compat }).flatMap(
    ([entry, module], index) => {
      const taken = takenNames(module);
      const classes = Object.entries(names[entry].classes).map(([name, released]) => {
        const fields = [...new Set([...EVERYDAY_NAMES.split(/\s+/), ...taken[name]])]
          .filter((field) => !released.includes(field))
          .filter((field) => module !== compat || !FROM_VERSION_0_1.includes(field))
          .map((field) => `  private ${field} = Symbol();`);
        return `export class ${name}${index} extends entry${index}.${name} {\n${fields.join('\n')}\n}`;
      });
      return [`import * as entry${index} from '${entry}';`, ...classes];
    },
  );
  return lines.join('\n');
}

describe.each(releases)('the release $commit', ({ declarations, names }) => {
  const errorsWith = (today) =>
    compilerErrors(
      folder,
      {
        'released.d.ts': withTestsOfToday(declarations),
        'current.d.ts': today,
        'case.ts': standIns(names),
      },
      // A name that is missing from a declaration file must not pass as `any`.
      { skipLibCheck: false, types: [] },
    );

  test('takes each export of today in place of its own', () => {
    expect(errorsWith(current)).toBe('');
  });

  test('would not take a narrower argument, a lost member or a lost type', () => {
    const errors = errorsWith(
      current
        .replace('function wait(duration: Duration', 'function wait(duration: number')
        .replace(/^ +clearHistory\(.*\n/m, '')
        .replace(/^export \{ DropReason \} .*\n/m, ''),
    );
    expect(errors).toContain('(duration: number');
    expect(errors).toContain('clearHistory');
    expect(errors).toContain('DropReason');
  });

  test('leaves a subclass all the field names that were free', () => {
    expect(compilerErrors(folder, { 'case.ts': subclasses(names) })).toBe('');
  });
});
