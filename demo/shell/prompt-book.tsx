import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { highlight } from './highlight.js';

interface PromptBookProps {
  /** Source text by file name. */
  sources: Readonly<Record<string, string>>;
  /** The dotted path of the scene's active state. */
  cue: string;
}

/** The scene's own source, with a mark beside each state that is active. */
export function PromptBook({ sources, cue }: PromptBookProps): ReactElement {
  const files = Object.keys(sources);
  const [file, setFile] = useState(files[0] as string);
  const lines = useMemo(
    () =>
      highlight(sources[file] ?? '').map((tokens, index) => ({
        number: index + 1,
        opens: /^ {4,}(\w+): \{/.exec(tokens.map(({ text }) => text).join(''))?.[1] ?? '.',
        content: tokens.map(({ text, kind, offset }) => (
          <span key={offset} className={kind}>
            {text}
          </span>
        )),
      })),
    [sources, file],
  );
  const active = cue.split('.');

  // The book follows the cue, unless someone is reading it.
  const page = useRef<HTMLElement>(null);
  useEffect(() => {
    const book = page.current;
    const line = [...(book?.querySelectorAll<HTMLElement>('.cued') ?? [])].at(-1);
    if (!cue || !book || !line || book.matches(':hover, :focus')) return;
    const place = (line.offsetTop - book.scrollTop) / book.clientHeight;
    if (place < 0 || place > 0.8) book.scrollTo({ top: line.offsetTop - book.clientHeight / 2 });
  }, [cue]);

  return (
    <div className="book">
      <header>
        <h2>Prompt book</h2>
        <div>
          {files.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === file}
              onClick={() => setFile(name)}
            >
              {name}
            </button>
          ))}
        </div>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section key={file} ref={page} tabIndex={0} aria-label={`Source of ${file}`}>
        <pre>
          {lines.map(({ number, opens, content }) => (
            <code key={number} className={active.includes(opens) ? 'cued' : undefined}>
              {content}
              {'\n'}
            </code>
          ))}
        </pre>
      </section>
    </div>
  );
}
