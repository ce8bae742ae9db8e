import {
  type Command,
  type Gate,
  gate,
  race,
  serial,
  tween,
  wait,
} from 'cueline';
import { useCommandQueue } from 'cueline/react';
import { createRef, type RefObject, useState } from 'react';

export interface Toast {
  id: number;
  text: string;
  ref: RefObject<HTMLLIElement | null>;
  /** Paused while the pointer or the focus is on the toast. */
  timer: Command;
  dismissed: Gate;
}

interface Toasts {
  toasts: Toast[];
  waiting: number;
  notify: (text: string) => void;
}

let count = 0;

/** Shows three toasts at most. The others wait their turn. */
export function useToasts(): Toasts {
  const [toasts, setToasts] = useState<Toast[]>([]);
  const { add, size } = useCommandQueue({ concurrency: 3, interval: 120 });

  function notify(text: string): void {
    const ref = createRef<HTMLLIElement>();
    const toast = {
      id: ++count,
      text,
      ref,
      timer: wait('4s'),
      dismissed: gate(),
    };

    // The whole life of a toast, from top to bottom.
    const life = serial([
      () => setToasts((all) => [...all, toast]),
      tween(ref, { opacity: [0, 1], x: [32, 0] }, { duration: 250 }),
      race([toast.timer, toast.dismissed]),
      tween(ref, { opacity: 0, x: 32 }, { duration: 250 }),
      tween(ref, { height: 0 }, { duration: 150 }),
      () => setToasts((all) => all.filter((other) => other !== toast)),
    ]);
    add(life.named(text));
  }

  return { toasts, waiting: size, notify };
}
