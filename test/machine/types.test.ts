import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeCheck } from './type-check.js';

const fixture = readFileSync('test/machine/types/inference.ts', 'utf8');

test('infers paths, events, payloads and context, and flags each mistake where it stands', () => {
  expect(typeCheck(fixture)).toMatchObject({ stdout: '', status: 0 });
});

test('flags the same mistakes in a definition written inline in a hook', () => {
  const inHook = fixture.replaceAll(/^createMachine\(/gm, 'hook(');
  expect(inHook).not.toBe(fixture);
  expect(typeCheck(inHook)).toMatchObject({ stdout: '', status: 0 });
});

test('infers event.value from run, and still takes casts and four type arguments', () => {
  const values = readFileSync('test/machine/types/values.ts', 'utf8');
  expect(typeCheck(values)).toMatchObject({ stdout: '', status: 0 });
});

test('the work of checking a machine grows about linearly up to 200 states', () => {
  const instantiations = (groups) => {
    const leaf = (group, index) => `s${index}: { on: {
      e${group}_${index}: 's${(index + 1) % 9}',
      jump: { target: 'g${(group + 1) % groups}.s${index}', update: ({ context }) => ({ n: context.n + 1 }) },
    } }`;
    const states = Array.from({ length: groups }, (_, group) => {
      const leaves = Array.from({ length: 9 }, (_, index) => leaf(group, index));
      return `g${group}: { initial: 's0', states: { ${leaves} } }`;
    });
    const { stdout, status } = typeCheck(
      `import { createMachine } from 'cueline';
      const machine = createMachine({ context: { n: 0 }, initial: 'g0', states: { ${states} } });
      machine.send('e1_8');
      machine.matches('g1.s8');
      // @ts-expect-error
      machine.matches('g1.s9');`,
      '--extendedDiagnostics',
      '--singleThreaded',
    );
    expect(status, stdout).toBe(0);
    return Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]);
  };
  const [base, half, whole] = [2, 11, 20].map(instantiations);
  expect(whole - base).toBeLessThan(3 * (half - base));
  expect(whole - base).toBeLessThan(320_000);
});
