/** What went wrong, as a stable string that a program can test. */
export type ErrorCode =
  | 'cycle'
  | 'depth'
  | 'destroyed'
  | 'has-parent'
  | 'invalid-argument'
  | 'invalid-definition'
  | 'invalid-duration'
  | 'invalid-easing'
  | 'invalid-save'
  | 'invalid-step'
  | 'invalid-target'
  | 'invalid-value'
  | 'livelock'
  | 'load-failed'
  | 'no-provider'
  | 'queue-full'
  | 'timeout'
  | 'unknown-layer'
  | 'unknown-length'
  | 'unknown-state'
  | 'unknown-step'
  | 'unsaveable';

/** The error that Cueline throws: `code` is stable, and the message gives the value and the fix. */
export class CuelineError extends Error {
  override readonly name: string = 'CuelineError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
