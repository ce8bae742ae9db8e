import { readdirSync, readFileSync } from 'node:fs';

/** What `npm run release:record` has stored of each release. These files never change. */
export const releases = readdirSync('test/release', { withFileTypes: true })
  .filter((item) => item.isDirectory())
  .map(({ name: commit }) => {
    const read = (file) => readFileSync(`test/release/${commit}/${file}`, 'utf8');
    return {
      commit,
      declarations: read('declarations.d.ts'),
      names: JSON.parse(read('names.json')),
      examples: read('examples.md'),
    };
  });
