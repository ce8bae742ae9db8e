import { retry, type Step, timeout } from 'cueline';
import { useStateMachine } from 'cueline/react';

const FRESH = { attempt: 0, errors: [] as unknown[] };

export function useUpload(
  request: () => Step,
  notify: (text: string) => void,
) {
  return useStateMachine({
    context: FRESH,
    events: {} as { setback: { error: unknown } },
    initial: 'idle',
    on: { upload: { target: 'sending', update: () => FRESH } },
    states: {
      idle: {},
      sending: {
        run: ({ send }) =>
          retry(timeout(request(), '2s'), {
            attempts: 3,
            delay: 500,
            backoff: 2,
            onAttempt: () => send('attempt'),
            onAttemptFailed: (error) => send('setback', { error }),
          }),
        on: {
          attempt: {
            update: ({ context }) => ({ attempt: context.attempt + 1 }),
          },
          setback: {
            update: ({ context, event }) => ({
              errors: [...context.errors, event.error],
            }),
          },
          // Leaving the state ends the request, its timeout and retries.
          cancel: 'cancelled',
        },
        onDone: 'sent',
        onError: 'failed',
      },
      sent: { enter: () => notify('The script is uploaded.') },
      failed: { enter: () => notify('The upload failed.') },
      cancelled: {},
    },
  });
}
