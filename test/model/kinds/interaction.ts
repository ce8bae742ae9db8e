// What follows the pointer, the scroll position and the layout. jsdom has events, but no boxes.
import { succeeds } from '../endings.ts';
import { lib } from '../library.ts';
import { answered, takesItsTime } from './leaves.ts';

/** A command that only its owner can end, for `ms`. */
const lasting = (command, ms) => lib.race([command, lib.wait(ms)]);

function dragAcross(element) {
  document.body.append(element);
  for (const [type, clientX] of Object.entries({
    pointerdown: 0,
    pointermove: 20,
    pointerup: 20,
  })) {
    element.dispatchEvent(new PointerEvent(type, { clientX, isPrimary: true, bubbles: true }));
  }
  element.remove();
}

export const interaction = {
  drag: {
    build(_, { ms }) {
      const element = document.createElement('div');
      return answered(lib.drag(element), ms, () => dragAcross(element));
    },
    ending: takesItsTime,
  },
  inertia: {
    build: (_, { ms }) =>
      lib.call(() =>
        lib.inertia({ x: 0 }, { x: { velocity: 800, snap: 25 } }, { duration: ms + 1 }),
      ),
    ending: (_, { ms }) => succeeds(ms + 1),
  },
  scrub: {
    build: (_, { ms }) => lasting(lib.scrub(lib.tween({ x: 0 }, { x: 1 })), ms),
    ending: takesItsTime,
  },
  waitForVisible: {
    build: (_, { ms }) => lasting(lib.waitForVisible({ current: null }), ms),
    ending: takesItsTime,
  },
  flip: {
    build: (_, spec, world) =>
      lib.flip([document.createElement('div')], world.effect(spec), { duration: spec.ms }),
    ending: takesItsTime,
  },
};
