import { defineMachine, retry, timeout } from 'cueline';

export interface Show {
  title: string;
  price: number;
}

async function pay(order: string, signal: AbortSignal): Promise<void> {
  const response = await fetch(`/api/orders/${order}`, { method: 'PUT', signal });
  if (!response.ok) throw new Error(`The payment failed with status ${response.status}.`);
}

async function isPaid(order: string, signal: AbortSignal): Promise<boolean> {
  const response = await fetch(`/api/orders/${order}`, { signal });
  if (!response.ok) throw new Error(`The order's lookup failed with status ${response.status}.`);
  const { paid }: { paid: boolean } = await response.json();
  return paid;
}

export const checkout = defineMachine({
  context: { basket: [] as Show[], order: '' },
  events: {} as { add: { show: Show }; remove: { title: string } },
  initial: 'browsing',
  states: {
    browsing: {
      on: {
        add: {
          guard: ({ context, event }) =>
            context.basket.every(({ title }) => title !== event.show.title),
          update: ({ context, event }) => ({ basket: [...context.basket, event.show] }),
        },
        remove: {
          update: ({ context, event }) => ({
            basket: context.basket.filter(({ title }) => title !== event.title),
          }),
        },
        review: {
          target: 'ordering',
          guard: ({ context }) => context.basket.length > 0,
          update: () => ({ order: crypto.randomUUID() }),
        },
      },
    },
    ordering: {
      initial: 'reviewing',
      states: {
        reviewing: { on: { pay: 'paying', close: 'browsing' } },
        paying: {
          run: ({ context }) => timeout(({ signal }) => pay(context.order, signal), '20s'),
          onDone: 'paid',
          // After an error or a reload, only the server knows whether the money has gone.
          onError: 'checking',
          onRestore: 'checking',
        },
        checking: {
          run: ({ context }) =>
            retry(
              timeout(({ signal }) => isPaid(context.order, signal), '10s'),
              { attempts: Infinity, delay: 500, backoff: 2, maxDelay: '10s' },
            ),
          onDone: [{ target: 'paid', guard: ({ event }) => event.value }, 'failed'],
        },
        failed: { on: { pay: 'paying', close: 'browsing' } },
        paid: { on: { close: { target: 'browsing', update: () => ({ basket: [] }) } } },
      },
    },
  },
});
