import type { ReactElement, ReactNode, Ref } from 'react';

/** The height in the picture at which things stand. */
export const FLOOR = 312;

const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

const STARS = [
  [168, 92, 9],
  [262, 62, 6],
  [352, 104, 7],
  [470, 66, 8],
  [556, 96, 5],
  [664, 70, 7],
] as const;

interface TheatreProps {
  label: string;
  /** The colours of the backcloth, from the top down. */
  sky: readonly [string, string];
  /** Goes on all that is behind the curtains. */
  setRef?: Ref<SVGGElement>;
  children: ReactNode;
}

function Curtain(): ReactElement {
  return (
    <>
      <path d="M0 0h122C116 110 84 190 44 228c20 36 28 80 28 132H0z" fill="#a3241f" />
      <path d="M84 0h18C98 100 72 186 36 228 62 170 82 96 84 0" fill="#7c1719" />
      <path d="M44 0h20C62 96 48 180 24 228 38 160 46 90 44 0" fill="#7c1719" />
      <path d="M6 0h18c2 90-2 170-14 228C12 150 10 80 6 0" fill="#7c1719" />
      <path d="M32 232c14 40 22 80 22 128H40c2-50 0-90-8-128" fill="#7c1719" />
      <path d="M12 232c8 40 12 80 12 128H8c4-50 6-90 4-128" fill="#7c1719" />
      <path d="M0 236q26 4 47-9" fill="none" stroke="#e9ad3c" strokeWidth="6" />
    </>
  );
}

/** The curtains and the pelmet, for a picture of 800 by 360. */
export function Drapes(): ReactElement {
  return (
    <>
      <Curtain />
      <g transform="matrix(-1 0 0 1 800 0)">
        <Curtain />
      </g>
      <path
        d={`M-4-4v16h4${'q40 34 80 0'.repeat(10)}h4V-4z`}
        fill="#b92e24"
        stroke="#e9ad3c"
        strokeWidth="2.5"
      />
    </>
  );
}

/** A paper theatre, 800 by 360. The page crops its sides, to 640 at the least. */
export function Theatre({ label, sky, setRef, children }: TheatreProps): ReactElement {
  return (
    <svg
      className="theatre"
      viewBox="0 0 800 360"
      preserveAspectRatio="xMidYMid slice"
      role="img"
      aria-label={label}
    >
      <linearGradient id="sky" x2="0" y2="1">
        <stop stopColor={sky[0]} />
        <stop offset="1" stopColor={sky[1]} />
      </linearGradient>
      <radialGradient id="glow">
        <stop stopColor="#ffdf9a" stopOpacity="0.55" />
        <stop offset="1" stopColor="#ffdf9a" stopOpacity="0" />
      </radialGradient>
      <rect width="800" height="360" fill="url(#sky)" />
      <g ref={setRef} data-testid="set">
        {STARS.map(([x, y, size]) => (
          <g key={x} transform={`translate(${x} ${y})`}>
            <path d={`M0 0V${-y}`} stroke="#f8ecd0" strokeOpacity="0.2" />
            <path
              d="M0-1Q.15-.15 1 0 .15.15 0 1-.15.15-1 0-.15-.15 0-1"
              transform={`scale(${size})`}
              fill="#f8ecd0"
            />
          </g>
        ))}
        <path
          d="M-20 250q110-70 230-24t220-14 200 6 190-10v120H-20z"
          fill="#120f26"
          opacity="0.28"
        />
        <path d="M-20 280q140-44 280-10t270-8 290 6v60H-20z" fill="#120f26" opacity="0.36" />
        <path d="M-20 302h840v70H-20z" fill="#4a2c2b" />
        {count(17).map((board) => (
          <path key={board} d={`M${board * 50} 302l${(board - 8) * 14} 60`} stroke="#351e21" />
        ))}
        {children}
      </g>
      {count(7).map((lamp) => (
        <g key={lamp} transform={`translate(${130 + lamp * 90} 360)`}>
          <ellipse rx="52" ry="40" fill="url(#glow)" />
          <path d="M-13 0a13 12 0 0 1 26 0z" fill="#1c1216" />
        </g>
      ))}
      <Drapes />
    </svg>
  );
}
