import type { ReactElement } from 'react';

const SPEAKER = 'M3 8v4h3l4 3.5v-11L6 8z';

const PATHS = {
  play: 'M6 4v12l10-6z',
  pause: 'M5.5 4.5h2v11h-2zM12.5 4.5h2v11h-2z',
  stop: 'M5.5 5.5h9v9h-9z',
  reverse: 'M9.5 5.5v9L3 10zM17 5.5v9L10.5 10z',
  loop: 'M4 10V9a3 3 0 0 1 3-3h9M13.5 3.5 16 6l-2.5 2.5M16 10v1a3 3 0 0 1-3 3H4M6.5 11.5 4 14l2.5 2.5',
  sound: `${SPEAKER}M13 7.5a3.5 3.5 0 0 1 0 5M15 5a7 7 0 0 1 0 10`,
  silent: `${SPEAKER}M13.5 8l4 4M17.5 8l-4 4`,
  shown: 'M2 10q8-10 16 0-8 10-16 0zM10 8.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3',
  hidden: 'M2 10q8-10 16 0-8 10-16 0zM4 16 16 4',
  sun: 'M10 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6M10 2v2M10 16v2M2 10h2M16 10h2M4.3 4.3l1.4 1.4M14.3 14.3l1.4 1.4M4.3 15.7l1.4-1.4M14.3 5.7l1.4-1.4',
  moon: 'M16.5 12A7 7 0 1 1 8 3.5 6.2 6.2 0 0 0 16.5 12z',
  undo: 'M7 4 3.5 7.5 7 11M3.5 7.5H12a4.2 4.2 0 0 1 0 8.5H8',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  lens: 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M13 13l4 4',
  next: 'M3 10h14M12 5l5 5-5 5',
  upload: 'M10 13V3M6 7l4-4 4 4M4 13v4h12v-4',
  bell: 'M3.5 14h13L15 11V8A5 5 0 0 0 5 8v3zM8.5 17h3',
  sword: 'M17 3h-3.5L6.5 11 9 13.5l8-7zM4.5 10l5.5 5.5M7 13l-4 4',
  shield: 'M10 2.5 16 5v5q0 5-6 7.5Q4 15 4 10V5z',
  heart: 'M10 16.5C-1 10 5 .5 10 6.5c5-6 11 3.5 0 10z',
};

const SOLID = ['play', 'pause', 'stop', 'reverse'];

export type IconName = keyof typeof PATHS;

/** A decorative line drawing in the colour of the text. */
export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} fill={SOLID.includes(name) ? 'currentColor' : 'none'} />
    </svg>
  );
}
