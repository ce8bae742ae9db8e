import {
  type DragResult,
  drag,
  inertia,
  race,
  script,
  spring,
} from 'cueline';
import { useStateMachine } from 'cueline/react';
import type { RefObject } from 'react';

/** The `y` at which it is out of sight. */
const AWAY = 230;

/** A sheet to drag, flick and catch. */
export function useSheet(sheet: RefObject<HTMLElement | null>) {
  const pull = () =>
    drag(sheet, { axis: 'y', bounds: { top: 0 }, elastic: 0.2 });
  const glide = (velocity: number) =>
    inertia(
      sheet,
      { y: { velocity, min: 0, snap: [0, AWAY] } },
      { duration: 800 },
    );

  // While it glides, a drag may catch it.
  function* untilThrownAway() {
    let end: DragResult | { y: number } = yield* pull();
    while ('velocity' in end || end.y < AWAY) {
      end = yield* 'velocity' in end
        ? race([pull(), glide(end.velocity.y)])
        : pull();
    }
  }

  return useStateMachine({
    initial: 'closed',
    states: {
      closed: { on: { open: 'open' } },
      open: {
        enter: ({ spawn }) => spawn(spring(sheet, { y: 0 })),
        run: () => script(untilThrownAway),
        onDone: 'closed',
        on: { open: 'open', close: 'closing' },
      },
      closing: {
        run: () => spring(sheet, { y: AWAY }, { duration: 450 }),
        onDone: 'closed',
        on: { open: 'open' },
      },
    },
  });
}
