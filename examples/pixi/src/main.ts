import { createMachine, createManualClock } from 'cueline';
import { Application, UPDATE_PRIORITY } from 'pixi.js';
import { starfall } from './game';
import { HEIGHT, WIDTH, world } from './scene';

const KEY = 'starfall';
const BUTTONS = ['skip', 'pause', 'resume', 'slow', 'again'] as const;

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const status = document.querySelector('[role=status]') as HTMLElement;

const clock = createManualClock();
const game = createMachine(starfall, { clock });

function showState(): void {
  const { score, lives, slowMotions } = game.context;
  status.textContent = `Score ${score} · Lives ${lives} · Slow motions ${slowMotions}`;
  for (const name of BUTTONS) {
    (document.querySelector(`[name=${name}]`) as HTMLElement).hidden = !game.can(name);
  }
}

function listen(): void {
  for (const name of BUTTONS) {
    document.querySelector(`[name=${name}]`)?.addEventListener('click', () => game.send(name));
  }
  canvas.addEventListener('pointermove', ({ offsetX }) => {
    game.send('sailTo', { x: (offsetX * WIDTH) / canvas.clientWidth });
  });
  addEventListener('keydown', ({ key }) => {
    if (key === 'ArrowLeft') game.send('sailBy', { distance: -100 });
    if (key === 'ArrowRight') game.send('sailBy', { distance: 100 });
  });
}

function load(): void {
  try {
    game.start({ restore: localStorage.getItem(KEY) });
  } catch (error) {
    console.warn('The saved game could not be opened.', error);
    game.start({ restore: null });
  }
}

const app = new Application();
// Where Pixi's developer tools look for it.
Object.assign(globalThis, { __PIXI_APP__: app });

app
  .init({ canvas, width: WIDTH, height: HEIGHT, background: '#141a3a', antialias: true })
  .then(() => {
    app.stage.addChild(world);
    // Pixi draws at a low priority, so each frame shows this frame's motion. `deltaMS` is capped, so
    // the game does not leap ahead after a hitch or a hidden tab.
    app.ticker.add(({ deltaMS }) => clock.advance(deltaMS), undefined, UPDATE_PRIORITY.HIGH);

    game.subscribe(showState);
    game.subscribe(() => localStorage.setItem(KEY, JSON.stringify(game.save())));
    listen();
    load();
  });
