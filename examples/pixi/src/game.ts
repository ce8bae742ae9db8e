import {
  type Command,
  createAudio,
  defineMachine,
  easeInQuad,
  ensure,
  repeat,
  type Scope,
  serial,
  skip,
  tween,
} from 'cueline';
import * as scene from './scene';

const audio = createAudio();
const START = { score: 0, lives: 3, slowMotions: 2 };

/** One star, from the sky to the boat or the sea. It is destroyed however its life ends. */
function dropStar(report: (event: 'caught' | 'missed') => void): Command {
  const star = scene.addStar(60 + Math.random() * (scene.WIDTH - 120));
  const land = (): Command => {
    const caught = scene.isOverBoat(star);
    report(caught ? 'caught' : 'missed');
    return caught ? scene.sparkle(star) : scene.sink(star);
  };
  return ensure(serial([scene.fall(star, 2400), land]), () => star.destroy());
}

// The action has the level's scope, which holds the stars but not the child states.
const pause = {
  target: 'paused',
  action: ({ scope }: { scope: Scope }) => scope.pause(),
} as const;

let opening: Command | undefined;

export const starfall = defineMachine({
  context: START,
  events: {} as { sailTo: { x: number }; sailBy: { distance: number } },
  initial: 'opening',
  states: {
    opening: {
      run: () => {
        opening = scene.opening();
        return opening;
      },
      on: { skip: { action: () => opening && skip(opening) } },
      onDone: 'level',
    },
    level: {
      run: ({ spawn, send }) => repeat(() => void spawn(dropStar(send)), { every: '1.2s' }),
      always: { target: 'over', guard: ({ context }) => context.lives === 0 },
      on: {
        caught: {
          update: ({ context }) => ({ score: context.score + 1 }),
          action: ({ spawn }) => spawn(audio.tone({ frequency: [660, 990], duration: 120 })),
        },
        missed: {
          update: ({ context }) => ({ lives: context.lives - 1 }),
          action: ({ spawn }) => spawn(audio.tone({ type: 'noise', frequency: 400, fadeOut: 200 })),
        },
        slow: {
          guard: ({ context }) => context.slowMotions > 0,
          update: ({ context }) => ({ slowMotions: context.slowMotions - 1 }),
          action: ({ spawn, scope }) =>
            spawn(tween(scope, { timeScale: [0.25, 1] }, { duration: '1.5s', ease: easeInQuad })),
        },
      },
      initial: 'playing',
      states: {
        playing: {
          on: {
            sailTo: { action: ({ spawn, event }) => spawn(scene.sailTo(event.x)) },
            sailBy: { action: ({ spawn, event }) => spawn(scene.sailBy(event.distance)) },
            pause,
          },
          // A saved game opens paused.
          onRestore: pause,
        },
        paused: {
          run: () => scene.showBanner('Paused'),
          exit: scene.hideBanner,
          on: { resume: { target: 'playing', action: ({ scope }) => scope.resume() } },
          onRestore: pause,
        },
      },
    },
    over: {
      run: ({ context }) => scene.showBanner(`You caught ${context.score}`),
      exit: scene.hideBanner,
      on: { again: { target: 'level', update: () => START } },
    },
  },
});
