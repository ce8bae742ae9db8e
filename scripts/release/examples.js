import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const BLOCK = /^```(tsx?)( browser)?\n(.*?)^```$/gms;

/** The `ts` and `tsx` blocks of a Markdown text. One that is marked or declares cannot run. */
export function examplesIn(text) {
  return [...text.matchAll(BLOCK)].map(
    ({ 0: block, 1: extension, 2: browser, 3: code, index }) => ({
      line: text.slice(0, index).split('\n').length,
      runs: !browser && !/^declare /m.test(code),
      extension,
      code,
      block,
    }),
  );
}

/** The pages of the manual in the checkout at `root` that have examples. */
export function pagesWithExamples(root) {
  return ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
    .filter((page) => page.endsWith('.md'))
    .map((page) => ({ page, examples: examplesIn(readFileSync(join(root, page), 'utf8')) }))
    .filter(({ examples }) => examples.length > 0);
}
