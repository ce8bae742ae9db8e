import { AbstractCommand } from '../../commands/abstract-command.js';
import { refuse } from '../../errors/refuse.js';
import { kind, lifecycle } from '../../kernel/hooks.js';
import type { Library } from './library.js';

/** The text of a URL. `hint` says in the error what else would do. */
export function toUrl(url: unknown, hint = 'a URL'): string {
  if (url instanceof URL) return url.href;
  return typeof url === 'string' && url.trim() ? url : refuse('audio source', url, hint);
}

/** Loads a file. Its value is the buffer, or `undefined` where there is no Web Audio. */
export class Load extends AbstractCommand<AudioBuffer | undefined> {
  readonly #url: string;
  readonly #library: Library;

  constructor(url: string, library: Library) {
    super();
    this.#url = url;
    this.#library = library;
  }

  get [kind](): string {
    return 'load';
  }

  protected override onStart(): void {
    const life = this[lifecycle];
    const { run } = life;
    const cached = this.#library.peek(this.#url);
    const request = cached ? undefined : this.#library.request(this.#url, this.signal);
    if (!request) this.complete(cached);
    request?.then(
      (buffer) => life.run === run && this.complete(buffer),
      (error) => life.run === run && this.fail(error),
    );
  }
}
