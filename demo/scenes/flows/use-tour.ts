import { ensure, race, serial, waitForEvent } from 'cueline';
import { useCommandPlayer } from 'cueline/react';
import { type RefObject, useState } from 'react';

type Stop = RefObject<HTMLElement | null>;
type Tour = { current?: Stop; start: () => void; stop: () => void };

/** Points at each control in turn, and waits until it is clicked. */
export function useTour(stops: Stop[], onFinish: () => void): Tour {
  const [current, setCurrent] = useState<Stop>();

  const { play, stop } = useCommandPlayer(() => {
    const visits = stops.map((control) => [
      () => setCurrent(control),
      () => control.current?.focus(),
      waitForEvent(control, 'click'),
    ]);
    const escaped = waitForEvent(
      window,
      'keydown',
      ({ key }) => key === 'Escape',
    );

    // The loser of the race is stopped, and its listener goes with it.
    const tour = race([serial([visits, onFinish]), escaped]);

    // However the tour ends, the pointer is put away.
    return ensure(tour, () => setCurrent(undefined));
  });

  return { current, start: play, stop };
}
