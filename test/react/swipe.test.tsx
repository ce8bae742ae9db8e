// @vitest-environment jsdom
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/examples.js';
import { inBothModes } from './modes.js';

const file = join(scratchFolder(), 'swipe.tsx');
const blocks = readFileSync('docs/interaction.md', 'utf8').split(/```(?:tsx)?/);
writeFileSync(
  file,
  blocks.find((block) => block.includes('function Swipe')),
);
const { Swipe } = await import(/* @vite-ignore */ file);

function swipe(card, way) {
  for (const [type, clientX, value] of [
    ['down', 0, 0],
    ['move', way, 40],
    ['up', way, 45],
  ]) {
    const event = new PointerEvent(`pointer${type}`, { clientX, bubbles: true });
    fireEvent(card, Object.defineProperty(event, 'timeStamp', { value }));
  }
}

inBothModes((kit) => {
  test('the documented card springs back from a slow drag, and goes with a quick one', () => {
    const { container } = kit.render(<Swipe />);
    const card = container.firstChild;
    swipe(card, 10);
    expect(card.style.translate).toBe('10px 0px');
    kit.advance(2000);
    expect(card.style.translate).toBe('0px 0px');
    swipe(card, 100);
    expect(container.firstChild).toBe(null);
  });
});
