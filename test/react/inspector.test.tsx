// @vitest-environment jsdom
import { act, fireEvent, screen, within } from '@testing-library/react';
import { layers, parallel, scrub, tween, wait } from 'cueline';
import { Inspector } from 'cueline/inspector';
import { CuelineProvider, useCommandPlayer, useCommandQueue, useStateMachine } from 'cueline/react';
import { Fragment } from 'react';
import { expect, test } from 'vitest';
import { statusWatchers, timeWatchers, tracers } from '../../src/kernel/observers.js';
import { inBothModes, linear, renderError } from './modes.js';

const MARKUP = '<img src=x>';

function makeApp() {
  const app = { box: { x: 0 } };
  app.Component = function App() {
    app.send = useStateMachine({
      initial: 'rest',
      on: { ping: {} },
      states: {
        rest: { on: { go: 'show' } },
        show: {
          initial: MARKUP,
          run: () =>
            layers({
              move: tween(app.box, { x: 1000 }, linear(1000)),
              sound: [wait(200), wait(300).named('hit')],
            }),
          onDone: 'rest',
          states: { [MARKUP]: {} },
        },
      },
    }).send;
    app.queue = useCommandQueue().queue;
    return null;
  };
  return app;
}

const current = () =>
  [...document.querySelectorAll('[aria-current=true]')].map((item) => item.firstChild.textContent);
const playhead = (lane) => document.querySelector(`[data-lane=${lane}] [data-playhead]`).style.left;
const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

inBothModes((kit) => {
  const tree = (app, open = true) => (
    <>
      <app.Component />
      {open && <Inspector />}
    </>
  );

  test('lanes name what each motion moves, also below a scrub, and the log shows payloads', () => {
    const app = makeApp();
    const Scrubbed = () => {
      const dots = [
        { x: 0, y: 0 },
        { x: 0, y: 0 },
      ];
      useCommandPlayer(() => scrub(tween(dots, { x: 1, y: 1 }, { stagger: 10 })), {
        autoPlay: true,
      });
      return null;
    };
    kit.render([<Scrubbed key="scrubbed" />, <Fragment key="app">{tree(app)}</Fragment>]);
    expect(document.querySelector('[data-lane] [title]').textContent).toBe('scrub tween x, y');
    const payload = { text: MARKUP, from: document.body };
    act(() => app.send('ping', payload));
    payload.text = 'changed';
    expect(screen.getByLabelText('Recent events').firstChild.lastChild.textContent).toBe(
      `{"text":"${MARKUP}","from":"[HTMLBodyElement]"}`,
    );
  });

  test('it shows the live states, with names as text, and lanes with a playhead', () => {
    const app = makeApp();
    kit.render(tree(app));
    expect([current(), kit.clock.pending]).toEqual([['rest'], 0]);
    act(() => app.send('go'));
    kit.advance(250);
    expect([current(), document.querySelector('img')]).toEqual([['show', MARKUP], null]);
    expect([playhead('move'), playhead('sound')]).toEqual(['25%', '25%']);
    expect(screen.getByTitle('tween x: running').textContent).toBe('tween x');
    expect(screen.getByTitle('hit: running').style).toMatchObject({ left: '20%', width: '30%' });
    kit.advance(750);
    expect([current(), kit.clock.pending]).toEqual([['rest'], 0]);
  });

  test('it keeps the latest 50 events of the machines under its provider', () => {
    const [app, other] = [makeApp(), makeApp()];
    kit.render(
      <>
        <other.Component />
        <CuelineProvider>{tree(app)}</CuelineProvider>
      </>,
    );
    act(() => {
      for (let count = 0; count < 500; count++) app.send('ping');
      app.send('go');
      other.send('ping');
    });
    const entries = within(screen.getByRole('list', { name: 'Recent events' })).getAllByRole(
      'listitem',
    );
    expect([entries.length, entries[0].textContent]).toEqual([
      50,
      `0.00 s go rest → show.${MARKUP}`,
    ]);
  });

  test('it lists the jobs of a queue', () => {
    const app = makeApp();
    kit.render(tree(app));
    act(() => {
      app.queue.add(wait(100).named('first'));
      app.queue.pause();
    });
    act(() => void app.queue.add(wait(100).named('second')));
    expect(screen.getByText(/1 running · 1 waiting/)).toBeTruthy();
    expect([current(), screen.getByText('second').tagName]).toEqual([['rest', 'first'], 'LI']);
  });

  test('pause, step and speed reach everything, and end with the panel', () => {
    const app = makeApp();
    const { rerender } = kit.render(tree(app));
    act(() => app.send('go'));
    press('Pause');
    kit.advance(100);
    expect([app.box.x, kit.clock.pending]).toEqual([0, 0]);
    for (let frame = 0; frame < 15; frame++) press('Step');
    expect(app.box.x).toBeCloseTo(250);
    expect(screen.getByTitle('hit: running')).toBeTruthy();
    fireEvent.change(screen.getByLabelText('Speed'), { target: { value: '0.5' } });
    press('Resume');
    kit.advance(100);
    expect(app.box.x).toBeCloseTo(300);
    press('Pause');
    rerender(tree(app, false));
    kit.advance(100);
    expect(app.box.x).toBeCloseTo(400);
    expect([tracers.size, statusWatchers.size, timeWatchers.size]).toEqual([0, 0, 0]);
  });

  test('components may mount under it, and a large tree draws a bounded number of lanes', () => {
    const Crowd = () => {
      useCommandPlayer(() => parallel(Array.from({ length: 200 }, () => wait(100))), {
        autoPlay: true,
      });
      return null;
    };
    const { rerender } = kit.render([<Inspector key="panel" />]);
    rerender([<Inspector key="panel" />, <Crowd key="crowd" />]);
    expect(document.querySelectorAll('[data-lane]')).toHaveLength(12);
    expect(screen.getByText('and 188 more')).toBeTruthy();
  });

  test('without a provider it says so', () => {
    expect(renderError(kit, <Inspector />, Fragment).code).toBe('no-provider');
  });
});
