import type { ReactElement } from 'react';
import { Button } from '../../parts/button.js';
import type { Toast } from './use-toasts.js';

/** The toasts that show now. */
export function Toasts({ toasts }: { toasts: readonly Toast[] }): ReactElement {
  return (
    <ol className="toasts" aria-label="Toasts" aria-live="polite">
      {toasts.map(({ id, text, ref, timer, dismissed }) => (
        <li
          key={id}
          ref={ref}
          onPointerEnter={() => timer.pause()}
          onPointerLeave={() => timer.resume()}
          onFocus={() => timer.pause()}
          onBlur={() => timer.resume()}
        >
          <div>
            <span>{text}</span>
            <Button
              look="quiet"
              icon="close"
              aria-label={`Dismiss: ${text}`}
              onClick={() => dismissed.open()}
            />
          </div>
        </li>
      ))}
    </ol>
  );
}
