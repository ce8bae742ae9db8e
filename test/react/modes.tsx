import { act, cleanup, render } from '@testing-library/react';
import { createManualClock } from 'cueline';
import { CuelineProvider } from 'cueline/react';
import { Fragment, StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/**
 * Runs a suite with and without StrictMode. Each test gets a manual clock through a provider, and
 * fails if React logs a warning or if an error is reported that it does not take out of `errors`.
 */
export function inBothModes(suite) {
  describe.each([
    ['plain', Fragment],
    ['StrictMode', StrictMode],
  ])('%s', (_, Mode) => {
    const strict = Mode === StrictMode;
    const kit = {
      Mode,
      strict,
      wrapper: ({ children }) => (
        <CuelineProvider clock={kit.clock} onError={(error) => kit.errors.push(error)}>
          {children}
        </CuelineProvider>
      ),
      // React repeats the first effects only if StrictMode is the root.
      render(element, Wrapper = kit.wrapper) {
        const wrap = (inner) => (
          <Mode>
            <Wrapper>{inner}</Wrapper>
          </Mode>
        );
        const view = render(wrap(element));
        return { ...view, rerender: (next) => view.rerender(wrap(next)) };
      },
      renderHook(useHook, initialProps) {
        const result = { renders: 0 };
        const Probe = ({ props }) => {
          result.current = useHook(props);
          result.renders += strict ? 0.5 : 1;
          return null;
        };
        const view = kit.render(<Probe props={initialProps} />);
        return {
          result,
          unmount: view.unmount,
          rerender: (props) => view.rerender(<Probe props={props} />),
        };
      },
      advance: (ms) => act(() => kit.clock.advance(ms)),
    };

    beforeEach(() => {
      kit.clock = createManualClock();
      kit.errors = [];
      kit.warnings = vi.spyOn(console, 'error').mockImplementation(() => {}).mock.calls;
    });

    afterEach(async () => {
      cleanup();
      await Promise.resolve();
      expect(kit.warnings).toEqual([]);
      expect(kit.errors).toEqual([]);
      expect(kit.clock.pending).toBe(0);
    });

    suite(kit);
  });
}

/** What rendering `element` throws. */
export function renderError(kit, element, Wrapper?) {
  const quiet = (event) => event.preventDefault();
  window.addEventListener('error', quiet);
  try {
    kit.render(element, Wrapper);
  } catch (error) {
    return error;
  } finally {
    window.removeEventListener('error', quiet);
    kit.warnings.length = 0;
  }
  throw new Error('Nothing was thrown.');
}

export const linear = (duration) => ({ duration, ease: 'linear' });
