// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { tween } from 'cueline';
import { usePresenceList } from 'cueline/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/runs.js';
import { inBothModes, linear, renderError } from './modes.js';

const motion = {
  enter: (row) => tween(row, { opacity: [0, 1], y: [8, 0] }, { ...linear(100), clear: true }),
  exit: (row) => tween(row, { opacity: 0, x: 40 }, linear(100)),
  layout: true,
};

function List({ items, options }) {
  return usePresenceList(items, options).map(({ key, ref, leaving }) => (
    <i key={key} ref={ref}>
      {leaving ? `(${key})` : key}
    </i>
  ));
}

inBothModes((kit) => {
  function mount(text, options = motion) {
    const { container, rerender, unmount } = kit.render(
      <List items={[...text]} options={options} />,
    );
    return {
      container,
      unmount,
      set: (next) => rerender(<List items={[...next]} options={options} />),
      opacities: () => [...container.children].map(({ style }) => style.opacity),
    };
  }

  test('a row stays in its old place until its exit has played', () => {
    const list = mount('abcd', { ...motion, initial: false });
    list.set('bxd');
    expect(list.container.textContent).toBe('(a)b(c)xd');
    kit.advance(25);
    expect(list.opacities()).toEqual(['0.75', '', '0.75', '0.25', '']);
    kit.advance(75);
    expect([list.container.textContent, list.opacities()]).toEqual(['bxd', ['', '', '']]);
  });

  test('a key that returns while it is leaving turns round, in the same element', () => {
    const list = mount('a');
    const row = list.container.firstChild;
    kit.advance(100);
    list.set('');
    kit.advance(50);
    list.set('a');
    kit.advance(25);
    expect([list.container.firstChild, row.textContent, row.style.opacity]).toEqual([
      row,
      'a',
      '0.75',
    ]);
    kit.advance(25);
    expect(row.style.cssText).toBe('');
  });

  test('a key that returns as its exit ends, before React has removed it, turns round too', () => {
    const list = mount('a');
    kit.advance(100);
    list.set('');
    act(() => {
      kit.clock.advance(100);
      list.set('a');
    });
    kit.advance(25);
    expect(list.opacities()).toEqual(['0.25']);
    kit.advance(75);
    expect(list.container.firstChild.style.cssText).toBe('');
  });

  test('a row that is leaving keeps its last item, which its exit is given', () => {
    const exits = [];
    const exit = (_, item) => {
      exits.push(item);
      return tween({ x: 0 }, { x: 1 });
    };
    const Todos = ({ todos }) =>
      usePresenceList(todos, { key: ({ id }) => id, exit }).map(({ key, item, ref }) => (
        <i key={key} ref={ref}>
          {item.text}
        </i>
      ));
    const { container, rerender } = kit.render(<Todos todos={[{ id: 1, text: 'old' }]} />);
    rerender(<Todos todos={[{ id: 1, text: 'new' }]} />);
    rerender(<Todos todos={[]} />);
    expect([container.textContent, exits]).toEqual(['new', [{ id: 1, text: 'new' }]]);
  });

  test('with no exit, a row goes at once', () => {
    const list = mount('ab', {});
    list.set('b');
    expect(list.container.textContent).toBe('b');
  });

  test.each([
    [['a', 'a'], {}, 'Invalid key: "a". Use a key that no other item has.'],
    [[{}], {}, 'Invalid key: [object Object]. Use the option key'],
    [undefined, {}, 'Invalid items: undefined.'],
    [[], { layout: { duraton: 1 } }, 'Invalid option: "duraton".'],
    [[], { exit: 'fade' }, 'Invalid exit: "fade".'],
  ])('it refuses %j with %j', (items, options, message) => {
    expect(renderError(kit, <List items={items} options={options} />).message).toContain(message);
  });

  test('whatever the changes, it ends with the items in order, and no style', () => {
    const change = fc.tuple(fc.shuffledSubarray([...'abcd']), fc.constantFrom(0, 10, 50, 100, 150));
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 8 }), (changes) => {
        const list = mount('ab');
        for (const [items, gap] of changes) {
          list.set(items);
          if (gap > 0) kit.advance(gap);
        }
        kit.advance(1000);
        const rows = [...list.container.children].map((row) => row.textContent + row.style.cssText);
        const { pending } = kit.clock;
        list.unmount();
        expect([rows, pending]).toEqual([changes.at(-1)[0], 0]);
      }),
      runs(40),
    );
  });
});
