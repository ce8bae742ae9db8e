import { CuelineError } from '../../errors/cueline-error.js';
import { show } from '../../errors/refuse.js';

/** A file that is loaded or on its way. */
interface Entry {
  readonly request: Promise<AudioBuffer>;
  readonly controller: AbortController;
  users: number;
  buffer?: AudioBuffer;
}

async function download(
  url: string,
  context: BaseAudioContext,
  signal: AbortSignal,
): Promise<AudioBuffer> {
  const fail = (reason: string, options?: ErrorOptions): never => {
    throw new CuelineError('load-failed', `Cannot load ${show(url)}: ${reason}.`, options);
  };
  const unreachable = (cause: unknown): never =>
    fail('the request failed. Check the URL, the network and the CORS headers', { cause });
  const response = await fetch(url, { signal }).catch(unreachable);
  if (!response.ok) fail(`the server answered ${response.status}. Check the URL`);
  const bytes = await response.arrayBuffer().catch(unreachable);
  // WebKit would never answer.
  if (bytes.byteLength === 0) fail('the file is empty');
  return context
    .decodeAudioData(bytes)
    .catch((cause) => fail('this browser cannot decode it. Use MP3 or WAV', { cause }));
}

/** The decoded files of one engine, by URL. Only a success is kept. */
export class Library {
  readonly #entries = new Map<string, Entry>();
  readonly #open: () => BaseAudioContext | undefined;

  constructor(open: () => BaseAudioContext | undefined) {
    this.#open = open;
  }

  peek(url: string): AudioBuffer | undefined {
    return this.#entries.get(url)?.buffer;
  }

  /**
   * Joins the one request for `url` until `signal` aborts; the last to leave aborts the request.
   * Returns `undefined` where there is nothing to decode with.
   */
  request(url: string, signal: AbortSignal): Promise<AudioBuffer> | undefined {
    const entry = this.#entries.get(url) ?? this.#begin(url);
    if (!entry) return undefined;
    entry.users++;
    signal.addEventListener('abort', () => {
      if (--entry.users > 0 || entry.buffer) return;
      this.#discard(url, entry);
      entry.controller.abort();
    });
    return entry.request;
  }

  /** A load under way goes on for those who wait for it, and is then not kept. */
  delete(url: string): void {
    this.#entries.delete(url);
  }

  clear(): void {
    this.#entries.clear();
  }

  #begin(url: string): Entry | undefined {
    const context = this.#open();
    if (!context) return undefined;
    const controller = new AbortController();
    const request = download(url, context, controller.signal);
    const entry: Entry = { request, controller, users: 0 };
    this.#entries.set(url, entry);
    request.then(
      (buffer) => {
        entry.buffer = buffer;
      },
      () => this.#discard(url, entry),
    );
    return entry;
  }

  #discard(url: string, entry: Entry): void {
    if (this.#entries.get(url) === entry) this.#entries.delete(url);
  }
}
