export type ErrorHandler = (error: unknown) => void;

/** Hands an error that no caller can catch to `onError`, or else to the platform. Never throws. */
export function report(error: unknown, onError?: ErrorHandler): void {
  if (!onError) {
    (globalThis.reportError ?? console.error)(error);
    return;
  }
  try {
    onError(error);
  } catch (handlerError) {
    report(handlerError);
  }
}
