// Measures the workloads of page/rounds.js, with a tab for each library.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launch } from '../scripts/browsers/index.js';
import { dist, ISOLATION, medianRound } from './library.js';

const WARM_UPS = 3;
const ROUNDS = 7;

const STYLE = `body { margin: 0 } .box { position: absolute; width: 4px; height: 4px; background: #f00 }`;

/** As an app would ship it. */
async function bundle(side) {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { driver } from './drivers/${side}.js';
        import { livePast } from './past.js';
        import { rounds } from './rounds.js';
        export const prepare = () => livePast(driver);
        export const play = (name) => rounds[name](driver);`,
      resolveDir: fileURLToPath(new URL('page', import.meta.url)),
    },
    alias: { cueline: join(dist, 'src/index.js') },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Serves a page for each of `sides`, at `/<side>`. */
export async function servePages(sides) {
  const scripts = new Map();
  for (const side of sides) scripts.set(`/${side}.js`, await bundle(side));
  const server = createServer(({ url }, response) => {
    const script = scripts.get(url);
    response.writeHead(200, {
      ...ISOLATION,
      'content-type': script ? 'text/javascript' : 'text/html',
    });
    response.end(
      script ?? `<!doctype html><link rel="icon" href="data:,"><style>${STYLE}</style><body>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** The median round of each of `names`, in one page that has lived its past and plays them in turn. */
export async function measureInPage(engine, origin, side, names) {
  const browser = await launch(engine);
  try {
    const page = await browser.open(`${origin}/${side}`);
    await page.evaluate(async (side) => {
      window.bench = await import(`/${side}.js`);
      await window.bench.prepare();
    }, side);
    const figures = {};
    for (const name of names) {
      const round = () => page.evaluate((name) => window.bench.play(name), name);
      figures[name] = await medianRound(round, WARM_UPS, ROUNDS);
    }
    return figures;
  } finally {
    await browser.close();
  }
}
