import type { ReactElement, Ref } from 'react';
import { FLOOR, Theatre } from '../../parts/theatre.js';
import type { Cast } from './cast.js';

const STEEL = '#dfe3ec';
const SHADE = '#9aa3bd';
const GOLD = '#e9ad3c';
const CREAM = '#fff4d9';
const DARK = '#1c1630';
const HIDDEN = { opacity: 0 };

/** The rod from which a puppet hangs. */
const Rod = ({ x, y }: { x: number; y: number }): ReactElement => (
  <path d={`M${x} ${y}V-330`} stroke={CREAM} strokeOpacity="0.25" strokeWidth="1.5" />
);

function Spark({ at, ref }: { at: string; ref: Ref<SVGGElement> }): ReactElement {
  return (
    <g transform={`translate(${at})`}>
      <g ref={ref} style={HIDDEN}>
        <circle r="80" fill="url(#glow)" />
        <path
          d="M0-44 9-16 36-28 18-3 44 12 14 14 16 42-3 19-26 36-17 7-45-4-16-11-24-36-5-19z"
          fill={CREAM}
        />
      </g>
    </g>
  );
}

function Knight({ knight, sword, shield, halo }: Cast): ReactElement {
  return (
    <g ref={knight} data-testid="knight">
      <Rod x={0} y={-150} />
      <path d="M-12-108C-40-92-50-56-62-26q24 10 50-8z" fill="#b92e24" />
      <path d="M-16-50-22-6h14l8-44z" fill={SHADE} />
      <path d="M2-50 10-6h14l-6-44z" fill={STEEL} />
      <path d="M-24-8h16q12 2 12 8h-28zM8-8h16q13 2 13 8H8z" fill="#6d7596" />
      <path d="M-18-108h36q7 22 0 42l7 24h-50l7-24q-7-20 0-42" fill={CREAM} />
      <path d="M-19-70h38v7h-38z" fill={GOLD} />
      <path d="M0-150c-2-26-30-30-46-8 14-4 20 0 14 14 12-14 20-14 32-6" fill="#ef7d66" />
      <path d="M-19-108v-26a19 19 0 0 1 38 0l5 14-5 12z" fill={STEEL} />
      <path d="M-19-108v-26a19 19 0 0 1 13-18q-7 22-2 44z" fill={SHADE} />
      <path d="M0-135h19l2 6H0zM8-123h2v8H8zM14-123h2v8h-2z" fill={DARK} />
      <g transform="translate(10 -98)">
        <g ref={sword}>
          <path d="M0 0 30 4" stroke={SHADE} strokeWidth="11" strokeLinecap="round" />
          <g transform="translate(33 3) rotate(14)">
            <path d="M-5-10v-66l5-12 5 12v66z" fill="#fff" />
            <path d="M0-10v-78l5 12v66z" fill={SHADE} />
            <path d="M-13-10h26M0-10v22" stroke={GOLD} strokeWidth="5" strokeLinecap="round" />
            <circle r="6.5" fill={STEEL} />
          </g>
        </g>
      </g>
      <g ref={shield}>
        <path
          d="M-14-98h42v24q0 24-21 32-21-8-21-32z"
          fill="#b92e24"
          stroke={GOLD}
          strokeWidth="3"
        />
        <path d="M7-87q2 12 13 14-11 2-13 14-2-12-13-14 11-2 13-14" fill={CREAM} />
      </g>
      <g transform="translate(0 -90)">
        <g ref={halo} style={HIDDEN}>
          <circle r="110" fill="url(#glow)" />
          <path
            d="M-52-30h18m-9-9v18M42-52h18m-9-9v18M46 22h14m-7-7v14"
            stroke="#b9f3df"
            strokeWidth="5"
          />
        </g>
      </g>
    </g>
  );
}

function Dragon({ dragon, jaw, flame }: Cast): ReactElement {
  return (
    <g ref={dragon} data-testid="dragon">
      <Rod x={-62} y={-170} />
      <Rod x={44} y={-190} />
      <path d="M40-24c50 14 84-6 80-58-12 30-36 30-66 14z" fill="#2e948d" />
      <path d="M120-104l12 28-13-5-11 9z" fill="#ef7d66" />
      <path d="M-2-88 42-196l72 54q-26 2-28 24-22-6-32 18-16-6-24 18z" fill="#e56a54" />
      <path
        d="M-2-88 42-196l44 78M42-196l12 96M42-196l72 54"
        fill="none"
        stroke="#8f2f2c"
        strokeWidth="3"
        strokeLinejoin="round"
      />
      <path d="M-24-36-30-8q-14 0-16 8h34l10-34z" fill="#23777a" />
      <path d="M-46-166l22-2-10 16 20 6-14 12 18 10-15 8 18 14-24 6z" fill={GOLD} />
      <path
        d="M-78-150c18 24-2 50 8 82 8 30 40 44 82 42 40-2 60-20 54-44-6-26-44-32-84-26-14-18-2-56-34-78z"
        fill="#2e948d"
      />
      <path
        d="M-76-146c16 24-4 46 6 78 8 30 40 44 78 42-36-10-58-28-60-56s6-44-10-68z"
        fill="#b9f3df"
      />
      <path
        d="M-71-116h17M-72-96h19M-70-74l19-4M-61-53l18-9M-44-38l14-11"
        stroke="#2e948d"
        strokeWidth="2"
      />
      <path d="M14-56c14-20 46-10 40 16l-8 18 4 22H8q2-9 18-9l-2-14q-18-12-10-33" fill="#45b3a6" />
      <g transform="translate(-124 -146) rotate(-14) scale(1.15)">
        <g ref={flame} style={HIDDEN}>
          <path
            d="M0 0c-60-12-110-50-176-40l22 14-56 10 40 14-40 22 52 2-18 20C-110 48-60 12 0 0"
            fill="#ef7d3c"
          />
          <path d="M0 0c-50-6-86-28-130-20l18 12-42 10 42 8-14 14C-84 26-50 6 0 0" fill="#ffdf7a" />
        </g>
      </g>
      <g transform="translate(-70 -150)">
        <g ref={jaw}>
          <path d="M6-4-50 2q2 12 22 12T8 8z" fill="#23777a" />
        </g>
      </g>
      <path d="M-66-178q6-22 28-28-10 14-10 34zM-80-178q0-18 14-28-4 14 0 28z" fill={CREAM} />
      <path d="M-118-151l4 9 4-9 4 8 4-8 4 8 4-8z" fill={CREAM} />
      <path d="M-46-168q-14-20-42-12l-12 10-22 2q-10 6-5 18h58q22 2 23-18" fill="#45b3a6" />
      <path d="M-90-168q8-8 17-3-6 10-17 3" fill="#ffdf7a" />
      <path d="M-83-172h3v7h-3zM-120-163h5v3h-5z" fill={DARK} />
    </g>
  );
}

/** Two rod puppets before a castle at dusk. */
export function Art({ cast }: { cast: Cast }): ReactElement {
  return (
    <Theatre label="A knight faces a dragon" sky={['#251a47', '#b0566a']} setRef={cast.set}>
      <path
        d="M338 302v-78h-5l16-30 16 30h-5v26h10v-7h8v7h8v-58h-5l19-38 19 38h-5v58h8v-7h8v7h8v-16h-4l15-26 15 26h-4v68z"
        fill="#3d2650"
      />
      <path d="M397 206h6v12h-6zM347 234h4v9h-4zM447 246h4v9h-4z" fill="#ffdf9a" />
      <g transform={`translate(566 ${FLOOR + 6})`}>
        <Dragon {...cast} />
      </g>
      <g transform={`translate(230 ${FLOOR + 6})`}>
        <Knight {...cast} />
      </g>
      <Spark at="272 190" ref={cast.knightSpark} />
      <Spark at="480 222" ref={cast.dragonSpark} />
    </Theatre>
  );
}
