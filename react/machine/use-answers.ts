import React, { useRef } from 'react';
import { useCommitEffect } from '../use-commit-effect.js';
import { useRerender } from '../use-store.js';

/** Renders that keep asking new questions must not pile them up, so past this many it starts anew. */
const MOST_QUESTIONS = 200;

type Ask = (subject: unknown, payload: unknown) => boolean;

/** How to ask a machine something, and how to run such asking without reporting a guard's error. */
export interface Oracle<F> {
  readonly ask: F;
  readonly quietly: (action: () => boolean) => boolean;
}

/** A payload that is written in a render is a new object each time, with the same fields. */
function isAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a?.constructor !== Object || b?.constructor !== Object) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => Object.is(value, (b as Record<string, unknown>)[key]))
  );
}

/** One identity of a function such as `can`, and the answers that renders have had from it. */
class Answers<F> {
  readonly oracle: Oracle<F>;
  readonly ask: F;
  readonly given: { subject: unknown; payload: unknown; answer: boolean }[] = [];

  constructor(oracle: Oracle<F>, isRendering: () => boolean) {
    const { given } = this;
    this.oracle = oracle;
    this.ask = ((subject: unknown, payload: unknown) => {
      const answer = (oracle.ask as Ask)(subject, payload);
      const known =
        given.length <= MOST_QUESTIONS &&
        given.some(
          (q) => q.subject === subject && q.answer === answer && isAlike(q.payload, payload),
        );
      if (!known && isRendering()) given.push({ subject, payload, answer });
      return answer;
    }) as F;
  }

  /** An old question may be about a row that has gone, so a guard that throws for it is no news. */
  get outdated(): boolean {
    const { ask, quietly } = this.oracle;
    return quietly(() => this.given.some((q) => (ask as Ask)(q.subject, q.payload) !== q.answer));
  }
}

/**
 * Gives a function that tells whether any component is rendering, as a child that was handed `can`
 * may be on its own. An effect event throws then; before React 19.2 there is no way to tell.
 */
function useRenderProbe(): () => boolean {
  const event = React.useEffectEvent?.(() => {});
  return () => {
    try {
      event?.();
      return false;
    } catch {
      return true;
    }
  };
}

/**
 * `oracle.ask`, with an identity that lasts until an answer that it gave during a render would
 * differ. So whatever is memoised on it, as the React Compiler does, is never stale.
 */
export function useAnswers<F>(oracle: Oracle<F>): F {
  const rerender = useRerender();
  const probe = useRenderProbe();
  const { current: latest } = useRef<{ answers?: Answers<F>; rendering?: boolean }>({});
  let { answers } = latest;
  if (answers?.oracle !== oracle || answers.given.length > MOST_QUESTIONS || answers.outdated) {
    answers = new Answers(oracle, () => latest.rendering || probe());
  }
  latest.answers = answers;
  latest.rendering = true;

  // Guards get the new props only at the commit, so they are asked again then, before paint.
  useCommitEffect(() => {
    latest.rendering = false;
    if (answers.outdated) rerender();
  });

  return answers.ask;
}
