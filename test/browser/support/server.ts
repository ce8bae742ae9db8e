import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';

/** An empty page that has the library as `window.cueline`. */
export const BLANK = '/blank';
const BLANK_HTML = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Blank</title>
<link rel="icon" href="data:,"><script type="module" src="/test/browser/support/blank.ts"></script>
</head><body></body></html>`;

// Bundled once: as some hundred modules, the library would take a second to load in each page.
const BUNDLED = [
  ...['cueline', 'cueline/react', 'cueline/inspector', 'cueline/compat'],
  ...['react', 'react-dom', 'react-dom/client'],
];

const touches = (path, folder) => path.startsWith(folder) || folder.startsWith(path);

/**
 * Serves the checkout through Vite. Changes in the folder `watch` come as hot updates, and `bundle`
 * names further packages that pages import. What is set in `routes` (path to handler) is served
 * first, and each document gets `documents.headers`, and `documents.script` before its own scripts.
 */
export async function startServer({ watch = '', bundle = [] } = {}) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'cueline-vite-'));
  const routes = new Map();
  const documents = { script: '', headers: {} };
  const withScript = (html) => html.replace('<head>', '<head><script src="/first.js"></script>');

  const server = createHttpServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    const send = (type, body) =>
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
    if (routes.has(pathname)) return routes.get(pathname)(request, response);
    if (request.headers.accept?.includes('text/html')) {
      response.setHeaders(new Headers(documents.headers));
    }
    if (pathname === '/first.js') send('text/javascript', documents.script);
    else if (pathname === BLANK) send('text/html', withScript(BLANK_HTML));
    else vite.middlewares(request, response);
  });
  const vite = await createServer({
    cacheDir,
    mode: 'development',
    logLevel: 'error',
    plugins: [{ name: 'first-script', transformIndexHtml: { order: 'post', handler: withScript } }],
    optimizeDeps: { noDiscovery: true, include: [...BUNDLED, ...bundle] },
    server: {
      middlewareMode: true,
      hmr: { server },
      watch: watch ? { ignored: (path) => !touches(path, resolve(watch)) } : null,
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    routes,
    documents,
    urlOf: (path) => new URL(path, `http://127.0.0.1:${server.address().port}`).href,
    async close() {
      await vite.close();
      server.close().closeAllConnections();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
