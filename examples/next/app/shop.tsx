'use client';

import type { ReactNode } from 'react';
import { Basket } from './basket';
import type { Show } from './checkout';
import { Dialog } from './dialog';
import { useCheckout } from './use-checkout';

const MESSAGES: Record<string, string> = {
  'ordering.reviewing': 'Your seats are ready to book.',
  'ordering.paying': 'Paying…',
  'ordering.checking': 'Checking your payment…',
  'ordering.failed': 'The payment did not go through.',
  'ordering.paid': 'Paid. Enjoy the show!',
};

export function Shop({ shows }: { shows: Show[] }): ReactNode {
  const { state, context, send, can, matches } = useCheckout();
  const total = context.basket.reduce((sum, { price }) => sum + price, 0);

  return (
    <>
      <div className="shows">
        {shows.map((show) => (
          <button
            key={show.title}
            type="button"
            disabled={!can('add', { show })}
            onClick={() => send('add', { show })}
          >
            <b>{show.title}</b> £{show.price}
          </button>
        ))}
      </div>

      <div className="bar">
        <h2>Basket: £{total}</h2>
        <button type="button" aria-disabled={!can('review')} onClick={() => send('review')}>
          Check out
        </button>
      </div>
      <Basket shows={context.basket} onRemove={(title) => send('remove', { title })} />

      <Dialog label="Checkout" open={matches('ordering')} onDismiss={() => send('close')}>
        <h2>Checkout</h2>
        <p role="status">{MESSAGES[state]}</p>
        <div className="bar">
          <button type="button" aria-disabled={!can('close')} onClick={() => send('close')}>
            Close
          </button>
          <button type="button" aria-disabled={!can('pay')} onClick={() => send('pay')}>
            Pay £{total}
          </button>
        </div>
      </Dialog>
    </>
  );
}
