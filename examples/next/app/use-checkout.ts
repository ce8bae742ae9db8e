import { useStateMachine } from 'cueline/react';
import { useEffect, useState } from 'react';
import { checkout } from './checkout';

const KEY = 'checkout';

/** The checkout's machine, saved on each change and restored after a reload. */
export function useCheckout() {
  // The hook does not use the save until it has mounted, so hydration agrees with the server.
  const [restore] = useState(() =>
    typeof window === 'undefined' ? null : sessionStorage.getItem(KEY),
  );
  const result = useStateMachine(checkout, { restore });
  const { machine } = result;
  useEffect(() => {
    const save = (): void => sessionStorage.setItem(KEY, JSON.stringify(machine.save()));
    save();
    return machine.subscribe(save);
  }, [machine]);
  return result;
}
