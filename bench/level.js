// A game whose level holds 200 enemies, each a machine. The soak and the tests both play it.

export const WAVE = 200;

/** Builds the game from the library `cueline`, and starts it afresh or from the text of a save. */
export function startGame(cueline, options, saved) {
  const { createMachine, serial, tween } = cueline;
  const loaded = saved && JSON.parse(saved);
  const enemies = new Set();
  const menu = { glow: 0 };

  const enemy = {
    context: () => ({ id: 0, hp: 3, at: { x: 0 } }),
    delays: { rest: ({ context }) => 400 + context.id },
    initial: 'resting',
    on: { hit: { update: ({ context }) => ({ hp: context.hp - 1 }) } },
    states: {
      resting: {
        after: { rest: 'hunting' },
        always: { guard: ({ context }) => context.hp <= 0, target: 'dead' },
      },
      hunting: {
        run: ({ context }) => tween(context.at, { x: '+=10' }, { duration: 300 }),
        onDone: 'resting',
      },
      dead: { final: true },
    },
  };

  function spawnEnemy(spawn, how) {
    const machine = createMachine(enemy);
    enemies.add(machine);
    spawn(machine.asCommand(how)).subscribe(() => enemies.delete(machine));
  }

  const spawnWave = ({ spawn }) => {
    for (let id = 0; id < WAVE; id++) spawnEnemy(spawn, { context: { id } });
  };
  const spawnSaved = ({ spawn }) => {
    for (const restore of loaded.enemies) spawnEnemy(spawn, { restore });
  };

  // These two actions stay within `level`, so `scope` is the level's, and not the menu's.
  const playing = { on: { pause: { target: 'menu', action: ({ scope }) => scope.pause() } } };
  const inMenu = {
    run: () => serial([tween(menu, { glow: '+=1' }, { duration: 100 })], { loop: -1 }),
    on: { resume: { target: 'playing', action: ({ scope }) => scope.resume() } },
  };
  const game = createMachine({
    initial: 'level',
    states: {
      level: {
        run: spawnWave,
        onRestore: { action: spawnSaved },
        on: { leave: 'map', wave: { action: spawnWave } },
        initial: 'playing',
        states: { playing, menu: inMenu },
      },
      map: { on: { play: 'level' } },
    },
  }).start({ ...options, restore: loaded?.game });

  const save = () =>
    JSON.stringify({ game: game.save(), enemies: [...enemies].map((each) => each.save()) });
  return { game, enemies, menu, save };
}
