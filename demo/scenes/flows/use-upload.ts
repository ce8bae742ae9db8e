import { recover, retry, type Step, timeout } from 'cueline';
import { useStateMachine } from 'cueline/react';

const FRESH = { attempt: 0, errors: [] as unknown[] };

export function useUpload(
  request: () => Step,
  notify: (text: string) => void,
) {
  return useStateMachine({
    context: FRESH,
    events: {} as { report: Partial<typeof FRESH> },
    initial: 'idle',
    on: { upload: { target: 'sending', update: () => FRESH } },
    states: {
      idle: {},
      sending: {
        run: ({ send }) => {
          const errors: unknown[] = [];
          const once = recover(timeout(request(), '2s'), (error) => {
            errors.push(error);
            send('report', { errors: [...errors] });
            throw error;
          });
          return retry(once, {
            attempts: 3,
            delay: 500,
            backoff: 2,
            onAttempt: (attempt) => send('report', { attempt }),
          });
        },
        on: {
          report: { update: ({ event: { type, ...news } }) => news },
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
