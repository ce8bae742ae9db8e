import type { ReactElement } from 'react';
import { FLOOR, Theatre } from '../../parts/theatre.js';
import { type Cast, perch } from './cast.js';
import { SCALE } from './score.js';

/** The top of the first chime. */
const FIRST = { x: 244, y: 250 };
const CREAM = '#fff4d9';

function Chimes({ lights }: Cast): ReactElement[] {
  return SCALE.map((pitch) => {
    const { x, y } = perch(pitch);
    const height = FLOOR - FIRST.y - y;
    return (
      <g key={pitch} transform={`translate(${FIRST.x + x} ${FIRST.y + y})`}>
        <ellipse cy={height} rx="23" ry="4" fill="#1c1216" opacity="0.5" />
        <rect x="-18" width="36" height={height} rx="5" fill="#2e948d" />
        <path d={`M8 0h5q5 0 5 5V${height - 5}q0 5-5 5H8z`} fill="#23777a" />
        <rect x="-20" width="40" height="8" rx="4" fill="#7fd6c5" />
        <g ref={lights[pitch]} style={{ opacity: 0 }}>
          <ellipse cy="10" rx="62" ry="72" fill="url(#glow)" />
          <rect x="-18" width="36" height={height} rx="5" fill="#b9f3df" />
          <rect x="-20" width="40" height="8" rx="4" fill={CREAM} />
        </g>
        <text y={height - 12} className="chime-name">
          {pitch.charAt(0)}
        </text>
      </g>
    );
  });
}

function Drums({ lights }: Cast): ReactElement {
  const rays = { stroke: CREAM, strokeWidth: 3, strokeLinecap: 'round' } as const;
  return (
    <>
      <g transform={`translate(164 ${FLOOR - 38})`}>
        <ellipse cy="39" rx="40" ry="4" fill="#1c1216" opacity="0.5" />
        <path d="M-18 24l-10 15M18 24l10 15" stroke="#e9ad3c" strokeWidth="4" />
        <circle r="37" fill="#e56a54" />
        <circle r="33" fill="none" stroke={CREAM} strokeWidth="5" strokeDasharray="3 17.73" />
        <circle r="28" fill="#dcc39d" />
        <g ref={lights.kick} style={{ opacity: 0 }}>
          <circle r="74" fill="url(#glow)" />
          <circle r="28" fill={CREAM} />
          <path d="M0-46v-11M-24-40l-6-9M24-40l6-9" {...rays} />
        </g>
        <path d="M0-15Q2-2 15 0 2 2 0 15-2 2-15 0-2-2 0-15" fill="#b92e24" />
      </g>
      <g transform={`translate(672 ${FLOOR - 112})`}>
        <path d="M0-8v100l-13 20M0 92l13 20" fill="none" stroke="#b6a6a8" strokeWidth="2.5" />
        <path d="M-26 0q26-14 52 0zM-26 3q26 12 52 0z" fill="#e56a54" />
        <g ref={lights.hat} style={{ opacity: 0 }}>
          <circle r="46" fill="url(#glow)" />
          <path d="M-26 0q26-14 52 0zM-26 3q26 12 52 0z" fill={CREAM} />
          <path d="M0-16v-9M-17-13l-5-7M17-13l5-7" {...rays} />
        </g>
      </g>
      <g transform={`translate(642 ${FLOOR - 48})`}>
        <path d="M-14 26l-8 28M14 26l8 28" stroke="#b6a6a8" strokeWidth="2.5" />
        <rect x="-27" width="54" height="28" rx="3" fill="#e56a54" />
        <path d="M-27 4l9 22 9-22 9 22 9-22 9 22 9-22" fill="none" stroke={CREAM} />
        <ellipse rx="27" ry="6" fill="#dcc39d" />
        <g ref={lights.snare} style={{ opacity: 0 }}>
          <circle r="54" fill="url(#glow)" />
          <ellipse rx="27" ry="6" fill={CREAM} />
          <path d="M0-14v-10M-17-12l-5-8M17-12l5-8" {...rays} />
        </g>
      </g>
    </>
  );
}

/** A ball, eight chimes and a drum kit, each in the colour of its layer. */
export function Art({ cast, ballShows }: { cast: Cast; ballShows: boolean }): ReactElement {
  return (
    <Theatre
      label="A ball that hops along eight chimes, between drums"
      sky={['#191a40', '#41407a']}
    >
      <g transform="translate(222 128)">
        <circle r="84" fill="url(#glow)" opacity="0.5" />
        <path d="M0-128v96" stroke="#f8ecd0" strokeOpacity="0.2" />
        <path d="M6-34A34 34 0 1 0 32 13 30 30 0 0 1 6-34" fill="#f8ecd0" />
      </g>
      <Chimes {...cast} />
      <Drums {...cast} />
      <g transform={`translate(${FIRST.x} ${FIRST.y - 15})`} opacity={ballShows ? 1 : 0}>
        <g ref={cast.ball} data-testid="ball">
          <circle r="44" fill="url(#glow)" />
          <circle r="15" fill="#e39a2b" />
          <circle cx="-1.5" cy="-2" r="12.5" fill="#f8c552" />
          <circle cx="-5" cy="-6" r="3.5" fill={CREAM} />
        </g>
      </g>
    </Theatre>
  );
}
