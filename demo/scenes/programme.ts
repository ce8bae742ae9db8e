import type { ComponentType } from 'react';
import { FlowsScene } from './flows/scene.js';
import toasts from './flows/use-toasts.ts?raw';
import tour from './flows/use-tour.ts?raw';
import upload from './flows/use-upload.ts?raw';
import bill from './foyer/bill.tsx?raw';
import { FoyerScene } from './foyer/scene.js';
import story from './foyer/story.tsx?raw';
import tabs from './foyer/tabs.tsx?raw';
import sheet from './foyer/use-sheet.ts?raw';
import { GameScene } from './game/scene.js';
import gameSteps from './game/steps.ts?raw';
import battle from './game/use-battle.ts?raw';
import moves from './game/use-moves.ts?raw';
import save from './game/use-save.ts?raw';
import { LayersScene } from './layers/scene.js';
import layerSteps from './layers/steps.ts?raw';
import piece from './layers/use-piece.ts?raw';
import { StressScene } from './stress/scene.js';
import swarm from './stress/use-swarm.ts?raw';

/** One page of the playground. */
export interface Scene {
  readonly href: string;
  readonly numeral: string;
  readonly name: string;
  readonly headline: readonly [plain: string, stressed: string];
  readonly lede: string;
  /** What to try, as a stage direction. */
  readonly direction: string;
  readonly Stage: ComponentType;
  /** The files that make it run, by name. */
  readonly sources: Readonly<Record<string, string>>;
}

/** The scenes in order. The first also stands at every unknown address. */
export const SCENES: readonly [Scene, ...Scene[]] = [
  {
    href: '#/layers',
    numeral: 'I',
    name: 'Layers',
    headline: ['State, motion and sound,', 'all on cue.'],
    lede: 'Cueline runs state machines, animation, audio and task queues on one exact clock. Pause, slow or cancel any part, and the rest keeps time.',
    direction: 'Hold a layer, and it falls behind. Scrub, and it is back in step.',
    Stage: LayersScene,
    sources: { 'use-piece.ts': piece, 'steps.ts': layerSteps },
  },
  {
    href: '#/game',
    numeral: 'II',
    name: 'Game',
    headline: ['A battle you can stop', 'mid-swing.'],
    lede: 'Nested states take the turns, a queue holds your moves and takes them back, and each blow layers movement, shake and sound while the music ducks.',
    direction: 'Queue some moves. Pause mid-swing. Reload, and fight on.',
    Stage: GameScene,
    sources: {
      'use-battle.ts': battle,
      'use-moves.ts': moves,
      'use-save.ts': save,
      'steps.ts': gameSteps,
    },
  },
  {
    href: '#/flows',
    numeral: 'III',
    name: 'Flows',
    headline: ['Everyday interfaces,', 'no loose ends.'],
    lede: 'Toasts that wait their turn, an upload that retries, times out and cancels, and a tour that waits for you. None has a timer or a listener to clean up.',
    direction: 'Send more calls than fit. Cancel the upload between two attempts.',
    Stage: FlowsScene,
    sources: { 'use-upload.ts': upload, 'use-toasts.ts': toasts, 'use-tour.ts': tour },
  },
  {
    href: '#/foyer',
    numeral: 'IV',
    name: 'Foyer',
    headline: ['Drag it, flick it,', 'scroll it.'],
    lede: 'A list that never jumps, an underline that slides, a sheet that leaves your hand at your speed, and a story on a scroll bar. Each is a command on the same clock.',
    direction: 'Shuffle faster than it moves. Open an act, flick it away, and catch it.',
    Stage: FoyerScene,
    sources: { 'use-sheet.ts': sheet, 'bill.tsx': bill, 'tabs.tsx': tabs, 'story.tsx': story },
  },
  {
    href: '#/stress',
    numeral: 'V',
    name: 'Stress',
    headline: ['A cast of', 'ten thousand.'],
    lede: 'Each speck has a tween of its own, and no frame passes through React. The figures under the stage are measured live, in this browser.',
    direction: 'The frames run on. React renders only when you touch a control.',
    Stage: StressScene,
    sources: { 'use-swarm.ts': swarm },
  },
];
