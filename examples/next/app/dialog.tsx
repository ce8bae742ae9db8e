import { easeOutBack, tween } from 'cueline';
import { usePresence } from 'cueline/react';
import { type ReactNode, useState } from 'react';

interface DialogProps {
  label: string;
  open: boolean;
  /** Asks to close. The dialog stays for as long as `open` is true. */
  onDismiss(): void;
  children: ReactNode;
}

export function Dialog({ label, open, onDismiss, children }: DialogProps): ReactNode {
  // What it said when it was last open, so that its text does not change as it fades.
  const [content, setContent] = useState(children);
  if (open && content !== children) setContent(children);

  const { present, ref } = usePresence<HTMLDialogElement>(open, {
    enter: (dialog) => [
      () => dialog.showModal(),
      tween(dialog, { opacity: [0, 1], '--shade': [0, 0.5], y: [24, 0] }, { ease: easeOutBack }),
    ],
    exit: (dialog) => [
      tween(dialog, { opacity: 0, '--shade': 0, y: 12 }, { duration: 180 }),
      // Closing it before it unmounts returns the focus to the button that opened it.
      () => dialog.close(),
    ],
  });

  return (
    present && (
      <dialog
        ref={ref}
        aria-label={label}
        onKeyDown={(event) => {
          if (event.key !== 'Escape') return;
          event.preventDefault();
          onDismiss();
        }}
        // The browser can close a dialog by itself, as on a phone's Back gesture.
        onClose={({ currentTarget }) => {
          if (!open) return;
          currentTarget.showModal();
          onDismiss();
        }}
      >
        {content}
      </dialog>
    )
  );
}
