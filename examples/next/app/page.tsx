import type { ReactNode } from 'react';
import type { Show } from './checkout';
import { Shop } from './shop';

const shows: Show[] = [
  { title: 'The Tempest', price: 24 },
  { title: 'The Seagull', price: 18 },
  { title: 'Antigone', price: 15 },
];

export default function Page(): ReactNode {
  return (
    <main>
      <h1>Box office</h1>
      <Shop shows={shows} />
    </main>
  );
}
