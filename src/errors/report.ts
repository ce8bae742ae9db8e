export type ErrorHandler = (error: unknown) => void;

/** If `result` is a promise that rejects, hands its error to `onError`. */
export function onRejection(result: unknown, onError: ErrorHandler): void {
  // Calling the `then` of anything else may set off work, such as a query.
  if (result instanceof Promise) result.then(undefined, onError);
}

/** Hands an error that no caller can catch to `onError`, or else to the platform. Never throws. */
export function report(error: unknown, onError?: ErrorHandler): void {
  if (!onError) {
    (globalThis.reportError ?? console.error)(error);
    return;
  }
  try {
    onRejection(onError(error), report);
  } catch (handlerError) {
    report(handlerError);
  }
}

/** A message may hold any value, so a faulty loop must not be able to fill the memory with them. */
const MOST_WARNINGS = 1000;
const warned = new Set<string>();

/** Names a mistake that cannot be refused, because a release accepted it. Each is named once. */
export function warn(message: string): void {
  if (warned.has(message) || warned.size >= MOST_WARNINGS) return;
  warned.add(message);
  console.warn(`Cueline: ${message}`);
}
