import { animate, createMachine, parallel, serial, spring, tween, wait } from 'cueline';
import { Sprite } from 'pixi.js';
import { Color, Mesh, MeshBasicMaterial, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { recorder, thrownBy } from '../support/recorder.js';

// Pixi reads it on import, and Node has none before version 21.
vi.hoisted(() => {
  globalThis.navigator ??= { userAgent: '' };
});

const linear = (duration, options = {}) => ({ duration, ease: 'linear', ...options });

/** Plays a linear tween of 100 ms up to `time`. */
function play(target, values, time = 50) {
  const { clock, options, errors } = recorder();
  const move = tween(target, values, linear(100)).start(options);
  clock.advance(time);
  return { clock, move, errors };
}

const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

describe('sub-objects', () => {
  test.each([
    [{ position: { x: 8 } }, [4, 0, 1, 1]],
    [{ 'position.x': 8, 'scale.y': [2, 4] }, [4, 0, 1, 3]],
    [{ scale: 2 }, [0, 0, 1.5, 1.5]],
    [{ scale: [0, '+=4'] }, [0, 0, 2, 2]],
    [{ position: new Sprite({ x: 2, y: 6 }).position }, [1, 3, 1, 1]],
  ])('of a sprite move in place: %#', (values, expected) => {
    const sprite = new Sprite();
    const { position, scale } = sprite;
    play(sprite, values);
    expect([sprite.x, sprite.y, sprite.scale.x, sprite.scale.y]).toEqual(expected);
    expect(sprite.position === position && sprite.scale === scale).toBe(true);
  });

  test('of a mesh move to any depth, and a seek takes them back', () => {
    const mesh = new Mesh();
    mesh.userData.uniforms = { value: [0, 0] };
    const { move } = play(mesh, {
      scale: 3,
      position: new Vector3(2, 4, 6),
      material: { opacity: 0 },
      'userData.uniforms': { value: { 1: 8 } },
    });
    const look = () => [
      [...mesh.scale],
      [...mesh.position],
      mesh.material.opacity,
      mesh.userData.uniforms.value,
    ];
    expect(look()).toEqual([[2, 2, 2], [1, 2, 3], 0.5, [0, 4]]);
    move.seek(0);
    expect(look()).toEqual([[1, 1, 1], [0, 0, 0], 1, [0, 0]]);
  });

  test('are taken over by whichever way they are named', () => {
    const mesh = new Mesh();
    const { clock } = play(mesh, { position: { x: 100, y: 100 } });
    tween(mesh.position, { x: 0 }, linear(50)).start({ clock });
    clock.advance(25);
    tween(mesh, { 'position.y': 0 }, linear(50)).start({ clock });
    clock.advance(25);
    expect([mesh.position.x, mesh.position.y]).toEqual([0, 37.5]);
  });

  test('are found behind a ref that is filled late', () => {
    const ref = { current: null };
    const { clock } = play(ref, { position: { x: 8 }, 'scale.z': 5 }, 25);
    ref.current = new Mesh();
    clock.advance(25);
    expect([ref.current.position.x, ref.current.scale.z]).toEqual([4, 3]);
  });

  test('a dotted key that the target has stays one key, and no path leads into a prototype', () => {
    const target = { 'a.b': 0, a: { b: 0 } };
    play(target, {
      'a.b': 8,
      '__proto__.polluted': [0, 1],
      'constructor.prototype.polluted': [0, 1],
    });
    expect([target['a.b'], target.a.b, {}.polluted]).toEqual([4, 0, undefined]);
  });

  test('one that is missing fails the tween by name, and nothing has moved', () => {
    const target = { x: 0 };
    const { errors } = play(target, { x: [5, 9], position: { x: 1 } });
    expect([errors[0].code, target]).toEqual(['invalid-target', { x: 0 }]);
    expect(errors[0].message).toContain('"position"');
  });

  test('values that hold themselves are refused', () => {
    const values = {};
    values.again = values;
    expect(thrownBy(() => tween({}, values)).code).toBe('invalid-value');
  });
});

describe('colours keep their type', () => {
  test.each([
    ['#00f', 0x8080ff, 0x0000ff],
    [['red', 'blue'], 0x800080, 0x0000ff],
    [[0x00ff00, '#000'], 0x008000, 0],
  ])('a tint to %j', (tint, half, end) => {
    const sprite = new Sprite();
    const { clock } = play(sprite, { tint });
    expect(sprite.tint).toBe(half);
    clock.advance(50);
    expect(sprite.tint).toBe(end);
  });

  test.each(['#00f', '#12ab9c', 'hsl(200, 80%, 40%)', 'rgb(1, 2, 3)', 'tomato', 0x123456])(
    'a three.js Color ends where set(%j) would',
    (end) => {
      const material = new MeshBasicMaterial({ color: 'red' });
      const { color } = material;
      play(material, { color: end }, 100);
      expect(material.color).toBe(color);
      expect(color).toEqual(new Color().set(end));
    },
  );

  test('a Color mixes in sRGB, and a seek gives back one that was brighter than white', () => {
    const material = new MeshBasicMaterial();
    material.color.setRGB(3, 0.123456, 0);
    const { move } = play(material, { color: ['#f00', '#00f'] });
    expect(material.color.getHexString()).toMatch(/^(80|7f)00(80|7f)$/);
    const series = serial([wait(10), tween(material, { color: '#fff' })]);
    move.stop();
    material.color.setRGB(3, 0.123456, 0);
    for (const time of [100, 10, 0]) series.seek(time);
    expect([...material.color]).toEqual([3, 0.123456, 0]);
  });

  test('a Color that is brighter than white fades from there, with no jump', () => {
    const { clock } = recorder();
    const material = new MeshBasicMaterial();
    material.color.setRGB(4, 2, 0);
    tween(material, { color: '#fff' }, linear(1000)).start({ clock });
    const seen = [1, 499, 500].map((time) => {
      clock.advance(time);
      return [material.color.r, material.color.g].map((channel) => channel.toFixed(2));
    });
    expect(seen.join(' ')).toBe('4.00,2.00 2.50,1.50 1.00,1.00');
  });

  test('a quaternion arrives whole, with its w', () => {
    const { clock } = recorder();
    const [mesh, other] = [new Mesh(), new Mesh()];
    other.rotation.y = Math.PI / 2;
    tween(mesh, { quaternion: other.quaternion }, linear(100)).start({ clock });
    clock.advance(100);
    expect(mesh.quaternion.toArray()).toEqual(other.quaternion.toArray());
  });
});

describe("a class's numbers stay numbers", () => {
  test.each([
    ['+=90deg', 1 + Math.PI / 2],
    ['-0.25turn', -Math.PI / 2],
    [['0deg', '2rad'], 2],
  ])('%j is in radians', (y, end) => {
    const { rotation } = new Mesh();
    rotation.y = 1;
    play(rotation, { y }, 100);
    expect(rotation.y).toBe(end);
  });

  test('but a plain object gets text', () => {
    const style = { angle: 0 };
    play(style, { angle: '90deg' });
    expect(style.angle).toBe('45deg');
  });

  test.each([
    [{ x: '10px' }, 'unit of "10px"', 5],
    [{ x: ['0 0', '1 1'] }, 'Cannot move "x"', 0],
    [{ opacity: [0, 1], x: 4 }, 'Sprite has no "opacity"', 2],
    [{ children: [0, 1] }, 'Cannot move "children"', 0],
  ])('%j gets a warning, and spoils nothing', (values, words, x) => {
    const warn = warnings();
    const sprite = new Sprite();
    const { errors } = play(sprite, values);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(words)]]);
    expect([sprite.x, sprite.opacity, sprite.children, errors]).toEqual([x, undefined, [], []]);
  });

  test('a plain object gains a field', () => {
    const target = {};
    play(target, { opacity: [0, 1] });
    expect(target).toEqual({ opacity: 0.5 });
  });
});

describe('a value that the user has assigned', () => {
  test.each([tween, spring])('is where the next motion starts: %o', (motion) => {
    const { clock } = recorder();
    const sprite = { flash: 0 };
    const seen = [0, 1].map(() => {
      sprite.flash = 1;
      motion(sprite, { flash: 0 }, { duration: 100 }).start({ clock });
      const { flash } = sprite;
      clock.advance(80);
      return flash;
    });
    expect(seen).toEqual([1, 1]);
  });

  test('stays when its state is left', () => {
    const { clock } = recorder();
    const sprite = new Sprite();
    const machine = createMachine(
      {
        initial: 'out',
        states: {
          out: { run: () => tween(sprite, { x: 100 }, linear(100)), on: { leave: 'idle' } },
          idle: {},
        },
      },
      { clock },
    ).start();
    clock.advance(50);
    sprite.x = -500;
    machine.send('leave');
    expect(sprite.x).toBe(-500);
  });

  test.each(['stop', 'pause'])(
    'stays on a %s between frames, while the rest catch up',
    (action) => {
      const { clock } = recorder();
      const target = { x: 0, y: 0, size: '0px', vector: new Float32Array(1) };
      const move = tween(
        target,
        { x: 100, y: 100, size: '100px', vector: { 0: 0.1 } },
        linear(100),
      );
      const interfere = () => {
        Object.assign(target, { x: -500, size: '1em' });
        move[action]();
      };
      parallel([move, serial([wait(60), interfere])]).start({ clock });
      clock.advance(33);
      clock.advance(50);
      expect(target).toEqual({ x: -500, y: 60, size: '1em', vector: Float32Array.of(0.06) });
    },
  );

  test('nothing is written when no time has passed', () => {
    const writes = [];
    const target = {
      get x() {
        return writes.at(-1) ?? 0;
      },
      set x(value) {
        writes.push(value);
      },
    };
    const { clock, move } = play(target, { x: 100 }, 10);
    clock.advance(23);
    move.pause();
    move.resume();
    move.timeScale = 2;
    move.stop();
    expect(writes).toEqual([0, 10, 33]);
  });
});

describe('mistakes', () => {
  test.each([{ x: 1 }, { x: '+=1' }])('a frozen target is named: %j', (values) => {
    const { errors } = play(Object.freeze({ x: 0 }), values);
    expect(errors).toMatchObject([
      { code: 'invalid-target', message: expect.stringContaining('"x" of a frozen') },
    ]);
  });

  test.each([
    [() => tween({}, {}, { duration: 0.3 }), 'milliseconds, and this duration is 0.3'],
    [() => spring({}, {}, { delay: 1.5 }), 'use "1.5s"'],
    [() => animate([], {}, { duration: 0.25 }), 'duration is 0.25'],
    [() => tween({}, {}, {}, 'linear'), 'extra argument: "linear"'],
    [() => tween({}, new Map([['x', 1]])), 'Invalid values'],
    [() => tween({}, {}, { essential: 'no' }), 'Invalid essential'],
  ])('%s gets a warning', (action, words) => {
    const warn = warnings();
    action();
    expect(warn.mock.calls).toEqual([[expect.stringContaining(words)]]);
  });

  test.each(['onUpdate', 'onInterrupt'])('an async %s that rejects is reported', async (name) => {
    const { clock, options, errors } = recorder();
    const error = new Error('no');
    const move = tween(
      [{ x: 0 }, { x: 0 }],
      { x: 1 },
      { [name]: () => Promise.reject(error) },
    ).start(options);
    clock.advance(10);
    move.stop();
    await clock.advanceAsync(0);
    expect(new Set(errors)).toEqual(new Set([error]));
  });
});
