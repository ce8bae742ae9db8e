// Components for the interaction tests. `show` mounts one under StrictMode, on a manual clock.
import * as cueline from 'cueline';
import { Inspector } from 'cueline/inspector';
import {
  CuelineProvider,
  useCommandPlayer,
  useLayoutMotion,
  usePresenceList,
  useProgress,
  useStateMachine,
} from 'cueline/react';
import { memo, StrictMode, startTransition, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const { createManualClock, drag, inertia, race, script, scrub, spring, tween, wait } = cueline;
const linear = { duration: 200, ease: 'linear' };

function List({ items, style, grows, settings }) {
  const rows = usePresenceList(items, {
    enter: (row) =>
      tween(row, { opacity: [0, 1], ...(grows && { scale: [0.5, 1] }) }, { clear: true }),
    exit: (row) => tween(row, { opacity: 0, x: 30 }, linear),
    layout: linear,
    initial: false,
    ...settings,
  });
  return (
    <div id="parent" style={style}>
      {rows.map(({ key, ref }) => (
        <p key={key} ref={ref} id={`row-${key}`}>
          {key}
        </p>
      ))}
    </div>
  );
}

function Moving({ name, id, style, children }) {
  const ref = useRef(null);
  useLayoutMotion(ref, { id, ...linear });
  return (
    <div ref={ref} id={name} style={style}>
      {children}
    </div>
  );
}

const Tabs = ({ chosen, style }) => (
  <div style={{ display: 'flex', ...style }}>
    {[60, 140, 90].map((width, index) => (
      <div key={width} style={{ width }}>
        Tab
        {index === chosen && <Moving name="line" id="line" style={{ height: 4 }} />}
      </div>
    ))}
  </div>
);

const Card = ({ top, inner, width }) => (
  <div style={{ paddingTop: top }}>
    <Moving name="card" style={{ width, paddingTop: inner }}>
      <Moving name="text" style={{ width: 80 }}>
        Text
      </Moving>
    </Moving>
  </div>
);

const Still = memo(Moving);
const Memoised = ({ items }) =>
  items.map((key) => (
    <Still key={key} name={key}>
      {key}
    </Still>
  ));

const HEIGHT = 320;

/** The sheet of docs/interaction.md, which also notes its releases and clicks. */
function Sheet() {
  const sheet = useRef(null);
  const pull = () => drag(sheet, { axis: 'y', bounds: { top: 0 }, elastic: 0.2 });
  const glide = (velocity) => {
    window.releases.push(velocity);
    return inertia(sheet, { y: { velocity, min: 0, snap: [0, HEIGHT] } }, { duration: 800 });
  };
  const dismissal = () =>
    script(function* () {
      let end = yield* pull();
      while ('velocity' in end || end.y < HEIGHT) {
        end = yield* 'velocity' in end ? race([pull(), glide(end.velocity.y)]) : pull();
      }
    });
  const { state, send } = useStateMachine({
    initial: 'closed',
    states: {
      closed: { on: { open: 'open' } },
      open: {
        enter: ({ spawn }) => spawn(spring(sheet, { y: [HEIGHT, 0] })),
        run: dismissal,
        onDone: 'closed',
      },
    },
  });
  window.send = send;
  return (
    <div style={{ width: 3000, height: 100 }}>
      {state === 'open' && (
        <div
          id="sheet"
          ref={sheet}
          style={{ position: 'absolute', top: 100, width: 700, height: HEIGHT }}
        >
          <button id="inside" type="button" style={{ height: 40 }} onClick={() => window.clicks++}>
            Inside
          </button>
          {'Some text that must not be selected. '.repeat(30)}
        </div>
      )}
    </div>
  );
}

/** A hero of 200 px, 600 px down. Its opacity is its progress, and it moves itself as well. */
function Hero({ boxed, options }) {
  const container = useRef(null);
  const hero = useRef(null);
  useCommandPlayer(
    () =>
      scrub(tween(hero, { opacity: [0, 1], y: [0, 300] }, linear), {
        target: hero,
        container: boxed ? container : undefined,
        ...options,
      }),
    { autoPlay: true },
  );
  return (
    <div
      id="parent"
      ref={container}
      style={boxed ? { height: 300, overflow: 'auto', marginTop: 50, border: '7px solid' } : {}}
    >
      <div id="above" style={{ height: 600 }} />
      <div id="hero" ref={hero} style={{ height: 200 }} />
      <div style={{ height: 1200 }} />
    </div>
  );
}

function Slow() {
  for (const end = performance.now() + 1; performance.now() < end; );
  return null;
}

const Slows = memo(({ round }) => {
  window.passes.push(round);
  return round > 0 && Array.from({ length: 60 }, (_, key) => key).map((key) => <Slow key={key} />);
});

const Bar = ({ player }) => <progress value={useProgress(player)} />;

/** A transition of some frames' work, beside something that renders on every frame. */
function Transition({ beside }) {
  const [round, setRound] = useState(0);
  const { player } = useCommandPlayer(() => wait('60s'), { autoPlay: true });
  window.begin = () => startTransition(() => setRound(1));
  return (
    <div data-round={round}>
      {beside === 'useProgress' ? <Bar player={player} /> : <Inspector />}
      <Slows round={round} />
    </div>
  );
}

const COMPONENTS = { List, Tabs, Card, Memoised, Sheet, Hero, Transition };
let root;

Object.assign(window, {
  cueline,
  $: (id) => document.getElementById(id),
  box(id) {
    const { x, y, width, height } = document.getElementById(id).getBoundingClientRect();
    return { x, y, width, height, middle: y + height / 2 };
  },
  frame: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  unmount() {
    root?.unmount();
    root = undefined;
  },
  async show(name, props, settings) {
    window.unmount();
    scrollTo(0, 0);
    Object.assign(window, { clock: createManualClock(), releases: [], clicks: 0, passes: [] });
    root = createRoot(document.getElementById('root'));
    const Component = COMPONENTS[name];
    window.update = async (changes) => {
      const element = <Component {...Object.assign(props, changes)} />;
      const provider = (
        <CuelineProvider clock={window.clock} {...settings}>
          {element}
        </CuelineProvider>
      );
      flushSync(() => root.render(<StrictMode>{provider}</StrictMode>));
    };
    await window.update();
    await window.frame();
  },
});
