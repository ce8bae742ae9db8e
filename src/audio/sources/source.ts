/** A stretch of a sound at one speed, laid on the audio clock. */
export interface Span {
  /** When it begins, in the context's seconds. */
  readonly start: number;
  /** Where in the sound it begins, in the sound's own milliseconds. */
  readonly position: number;
  /** Own milliseconds for each real one. */
  readonly speed: number;
}

/** What a sound plays. */
export interface Source {
  /** In its own milliseconds. */
  readonly length: number;
  /** The seconds that a voice stays open beyond that, for a source that keeps no exact time. */
  readonly overrun?: number;
  /** Starts playing `span`. Returns the nodes that it made, to be connected in this order. */
  play(context: BaseAudioContext, span: Span): [AudioScheduledSourceNode, ...AudioNode[]];
}

/** When `span` reaches `position`. */
export function timeAt(span: Span, position: number): number {
  return span.start + (position - span.position) / span.speed / 1000;
}
