import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { API } from 'typescript/sync';
import { expect, test } from 'vitest';
import { compilerErrors, scratchFolder } from '../support/examples.js';

const folder = scratchFolder();

const PRELUDE = `
  import { spring, tween } from 'cueline';
  import type { Mesh } from 'three';
  declare const mesh: Mesh;
  declare const box: HTMLDivElement;
  const ship = { fuel: 1, hull: { left: 1 }, fire() {} };
`;

test("an editor offers a target's own keys", () => {
  const cases = [
    ['tween(ship, { | })', 'fuel', 'fire'],
    ['spring([{ current: ship }], { hull: { | } })', 'left', 'fuel'],
    ['tween(mesh, { position: { | } })', 'z', 'normalize'],
    ['tween({ current: box as HTMLDivElement | null }, { | })', 'backgroundColor', 'innerHTML'],
    ["tween(document.querySelectorAll('li'), { | })", 'scaleX', 'innerHTML'],
  ];
  const marked = PRELUDE + cases.map(([code]) => code.replace('{ | }', '{ § }')).join(';\n');
  const [file, config] = ['offers.ts', 'tsconfig.json'].map((name) => join(folder, name));
  writeFileSync(file, marked.replaceAll('§', ' '));
  writeFileSync(
    config,
    JSON.stringify({ extends: resolve('tsconfig.json'), include: ['offers.ts'] }),
  );
  const api = new API({ cwd: folder });
  try {
    const [{ languageService }] = api.createSnapshot({ openProjects: [config] }).getProjects();
    const offers = [...marked.matchAll(/§/g)].map(({ index }) =>
      languageService
        .getCompletionsAtPosition(file, index)
        .entries.map(({ name }) => name.replace('?', '')),
    );
    expect(
      cases.map(([code, key, other], index) => [
        code,
        offers[index].includes(key),
        offers[index].includes(other),
      ]),
    ).toEqual(cases.map(([code]) => [code, true, false]));
  } finally {
    api.close();
  }
});

test('any key compiles, a function is given its target, and what is no value does not compile', () => {
  const code = `${PRELUDE}
    tween(ship, { other: [0, 1], 'hull.left': '+=1', fuel: ({ fuel }, index) => fuel + index });
    tween([mesh], { position: mesh.scale, material: { opacity: (each) => each.position.x } });
    tween([box], { x: (each) => [each.offsetWidth, 0], '--glow': 1 }, { stagger: { each: 5, from: 'end' } });
    tween<'x'>(ship, { x: 1 });
    spring(box, { y: 0 }, { velocity: mesh.position });
    export const fade = <T extends object>(target: T) => tween(target, { alpha: 0 });
    export class Hero { x = 0; run() { return tween(this, { x: 1 }); } }
    // @ts-expect-error
    tween(ship, { fuel: true });
    // @ts-expect-error
    tween(ship, { fuel: (each) => each.cargo });
  `;
  expect(compilerErrors(folder, { 'case.ts': code })).toBe('');
});
