// What a page has been through before it is measured. An engine tunes its code to what it has seen,
// so a library that has only ever moved `x` and `y` is faster than it will be in any real app.
import { CURVES } from './curves.js';

export const FRAME = 1000 / 60;

const NAMES = `alpha angle width height radius health mana pitch yaw roll volume pan zoom blur glow
  hue charge speed score heat depth skew tilt lift drag spin fade mix gain rate size left top u v
  offset weight z x y`.split(/\s+/);
const EASINGS = Object.keys(CURVES);

export function makeBoxes(count) {
  const boxes = Array.from({ length: count }, () => document.createElement('div'));
  for (const box of boxes) box.className = 'box';
  document.body.replaceChildren(...boxes);
  return boxes;
}

/** 40 names on 49 shapes, six easings, springs, colours, elements, pauses, stops and endings. */
export async function livePast(driver) {
  for (let scene = 0; scene < 3; scene++) {
    const running = [];
    for (let index = 0; index < 2000; index++) {
      const [first, second] = [0, 7].map((offset) => NAMES[(index + offset) % NAMES.length]);
      const ease = EASINGS[index % EASINGS.length];
      const duration = 200 + (index % 23) * 10;
      if (index % 10 === 9) {
        const sprite = { [`kind${index % 9}`]: true, x: 0, y: 0 };
        running.push(driver.tween(sprite, { x: index, y: 0.5 }, duration, ease));
      }
      running.push(
        driver.tween({ [first]: 0, [second]: 1 }, { [first]: 100, [second]: 0 }, duration, ease),
      );
    }
    for (const box of makeBoxes(40)) {
      running.push(
        driver.tween(
          box,
          { x: 50, scale: 2, opacity: 0.5, width: '9px', backgroundColor: '#0000ff' },
          300,
          'outQuad',
        ),
        driver.tween({ colour: '#ff0000' }, { colour: '#00ff00' }, 300, 'linear'),
        driver.spring({ x: 0, y: 0 }, { x: 100, y: 50 }),
      );
    }
    const every = (step, action) => {
      for (let index = 0; index < running.length; index += step) action(running[index]);
    };
    for (let frame = 0; frame < 40; frame++) {
      if (frame === 4) every(5, driver.pause);
      if (frame === 8) every(5, driver.resume);
      if (frame === 10) every(7, driver.stop);
      driver.advance(FRAME);
      await undefined;
    }
    driver.advance(10_000);
    const steps = NAMES.map((name) => [{ [name]: 0 }, { [name]: 1 }, 100, 'outBack']);
    const whole = driver.timeline(steps);
    for (const time of [1500, 200, 3900]) driver.seek(whole, time);
    driver.stop(whole);
  }
}
