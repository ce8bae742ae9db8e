import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/examples.js';

const file = join(scratchFolder(), 'oven.tsx');

test('the documented way to survive a reload renders on a server', async () => {
  const blocks = readFileSync('docs/react.md', 'utf8').split(/```(?:tsx)?/);
  writeFileSync(
    file,
    blocks.find((block) => block.includes('function Oven')),
  );
  const { Oven } = await import(/* @vite-ignore */ file);
  expect(renderToString(<Oven />)).toBe('baking');
});
