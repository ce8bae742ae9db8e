import { at, scrub, timeline, tween } from 'cueline';
import { useCommandPlayer } from 'cueline/react';
import { type ReactElement, useRef } from 'react';

const LINES = [
  'Scroll, and the curtain parts.',
  'The moon takes its cue.',
  'The stars come on last.',
];

/** One timeline, tied to a scroll bar. */
export function Story(): ReactElement {
  const container = useRef<HTMLElement>(null);
  const all = (name: string) =>
    container.current?.querySelectorAll(`.${name}`) ?? [];

  useCommandPlayer(
    () => {
      const linear = { duration: 1000, ease: 'linear' };
      const night = timeline([
        tween(all('drape'), { scaleX: [1, 0.2] }, linear),
        at('-=300', tween(all('moon'), { y: [190, 0] }, { duration: 1200 })),
        at(
          '-=400',
          tween(
            all('star'),
            { opacity: [0, 1], scale: [0, 1] },
            { stagger: 120, showStart: true },
          ),
        ),
      ]);
      return scrub(night.named('night'), { container, smooth: 200 });
    },
    { autoPlay: true },
  );

  return (
    <section
      ref={container}
      className="story"
      aria-label="Scroll story"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to reach what scrolls.
      tabIndex={0}
    >
      <div className="backcloth">
        {[1, 2, 3, 4, 5, 6].map((star) => (
          <i key={star} className="star" />
        ))}
        <i className="moon" />
        <i className="hills" />
        <i className="drape" />
        <i className="drape" />
      </div>
      {LINES.map((line) => (
        <p key={line}>
          <span>{line}</span>
        </p>
      ))}
    </section>
  );
}
