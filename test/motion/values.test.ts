import { CuelineError, createManualClock, tween } from 'cueline';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/recorder.js';
import { runs } from '../support/runs.js';

function valueAt(start, value, time) {
  const clock = createManualClock();
  const target = { value: start };
  let failure;
  const onError = (error) => {
    failure = error;
  };
  tween(target, { value }, { duration: 1, ease: 'linear' }).start({ clock, onError });
  clock.advance(time);
  if (failure) throw failure;
  return target.value;
}

test.each([
  [10, '+=20', 20],
  [10, '-= 20', 0],
  [0, '10', 5],
  [0, [10, 30, 0, 8], 15],
  [0, [0, '+=10', '+=30'], 10],
  ['0', 10, '5'],
  [0, ' 10PX ', '5px'],
  ['1em', '.5em', '0.75em'],
  ['10em', 20, '15em'],
  ['10px', '+=10', '15px'],
  ['0deg', '0.25turn', '0.125turn'],
  ['90deg', '0.5turn', '135deg'],
  ['10px', '50%', 'calc(5px + 25%)'],
  ['calc(10px - 20%)', '30px', 'calc(20px + -10%)'],
  ['#F00', '#00f', 'rgb(128, 0, 128)'],
  ['RED', 'rgb(255 0 0 / 50%)', 'rgba(255, 0, 0, 0.75)'],
  ['#ff000080', '#f00', 'rgba(255, 0, 0, 0.751)'],
  ['transparent', 'white', 'rgba(255, 255, 255, 0.5)'],
  ['hsl(120, 100%, 25%)', 'hsla(0.5turn 100% 50% / 1)', 'rgb(0, 191, 128)'],
  ['oklch(62.8% 0.2577 29.23)', 'red', 'rgb(255, 0, 0)'],
  ['0 0 4px #000', '2px 4px 8px #fff', '1px 2px 6px rgb(128, 128, 128)'],
  ['none', 'translate3d(10px, 0, 0) scale(3)', 'translate3d(5px, 0, 0) scale(2)'],
  ['none', 'scale3d(3, 3, 3)', 'scale3d(2, 2, 2)'],
  ['none', 'matrix(3, 2, 2, 3, 2, 2)', 'matrix(2, 1, 1, 2, 1, 1)'],
  ['blur(2px) brightness(200%)', 'none', 'blur(1px) brightness(150%)'],
  ['M0,0 L10,10', 'M10 30L20-2', 'M5 15L15 4'],
  ['url(a01.png) 0px', 'url(a01.png) 4px', 'url(a01.png) 2px'],
  ['0 apples', '10 apples', '5 apples'],
])('half-way from %j to %j is %j', (start, value, expected) => {
  expect(valueAt(start, value, 0.5)).toBe(expected);
});

test.each([
  ['red', '#00F', '#00F'],
  ['0px', ' 10PX ', '10px'],
  [0.1, '+=0.2', 0.1 + 0.2],
  ['10px', '+=50%', 'calc(10px + 50%)'],
])('from %j, %j ends as %j', (start, value, expected) => {
  expect(valueAt(start, value, 1)).toBe(expected);
});

test.each([
  ['10px', '10deg'],
  ['10px', 'auto'],
  ['none', '10px'],
  ['0', 'red'],
  ['red', '+=1'],
  ['#12345', '#fff'],
  ['rgb(1, 2)', 'red'],
  ['1 2', '1 2 3'],
  ['M0 0', 'm0 0'],
  ['constructor', 'red'],
  ['scale(1)', 'rotate(1deg)'],
])('from %j to %j is refused with both ends', (start, value) => {
  const error = thrownBy(() => valueAt(start, value, 0.5));
  expect(error.code).toBe('invalid-value');
  expect(error.message).toContain(
    `"value" from ${JSON.stringify(start)} to ${JSON.stringify(value)}`,
  );
});

const piece = fc.oneof(
  fc.constantFrom(...' ,()/#%.-+e'),
  fc.constantFrom(
    'px',
    'deg',
    'turn',
    'em',
    '+=',
    '-=',
    'none',
    'red',
    '#fff',
    '1e99',
    '1e999',
    '3d(',
  ),
  fc.constantFrom(
    'calc(',
    'rgb(',
    'hsl(',
    'oklch(',
    'url(',
    'var(',
    'scale(',
    'matrix(',
    '__proto__',
  ),
  fc.integer({ min: -300, max: 300 }).map(String),
);

test('any two texts give a finite value or a CuelineError', () => {
  const pieces = fc.array(piece, { maxLength: 9 });
  // Texts that differ in their numbers alone get past the check of their shape.
  const pair = fc.oneof(
    fc.tuple(pieces, pieces),
    pieces.map((list) => [list, list.map((each) => each.replace(/^-?\d+$/, (n) => `${n}1`))]),
  );
  let blended = 0;
  fc.assert(
    fc.property(pair, ([from, to]) => {
      let value;
      try {
        value = valueAt(from.join(''), to.join(''), 0.4);
      } catch (error) {
        return error instanceof CuelineError;
      }
      blended++;
      return !/NaN|Infinity|undefined/.test(value);
    }),
    runs(3000),
  );
  expect(blended).toBeGreaterThan(500);
});

test('each number of a compound value moves in a straight line', () => {
  const part = fc.tuple(
    fc.integer({ min: -999, max: 999 }),
    fc.integer({ min: -999, max: 999 }),
    fc.constantFrom('', 'px', '%', 'deg', 'rem'),
  );
  fc.assert(
    fc.property(fc.array(part, { minLength: 1 }), (parts) => {
      const text = (pick) => `f(${parts.map(([a, b, unit]) => pick(a, b) + unit).join(', ')})`;
      expect(
        valueAt(
          text((a) => a),
          text((_, b) => b),
          0.25,
        ),
      ).toBe(text((a, b) => a + (b - a) / 4));
    }),
    { seed: 3 },
  );
});

test.each(['1', 'url(', 'calc(', 'rgb( ', 'a-', ' ', '1px ', '.'])(
  'a long run of %j is read in one pass',
  (unit) => {
    expect(thrownBy(() => valueAt('red', `x ${unit.repeat(100_000)}x`, 0.5)).code).toBe(
      'invalid-value',
    );
  },
);
