import { act, fireEvent, render, screen } from '@testing-library/react';
import { createManualClock } from 'cueline';
import { CuelineProvider } from 'cueline/react';
import Page from './page';

test("a page follows its provider's clock", () => {
  const clock = createManualClock();
  render(
    <CuelineProvider clock={clock}>
      <Page />
    </CuelineProvider>,
  );
  fireEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('button').textContent).toBe('Copied');
  act(() => clock.advance('2s'));
  expect(screen.getByRole('button').textContent).toBe('Copy');
});
