import type { ReactElement } from 'react';

const RULES = {
  'Time is exact':
    'A step starts at the instant at which the last one ended, not at the frame that noticed. Layers and loops do not drift.',
  'Every run settles, once':
    'It completes, fails or is stopped. No promise is left hanging, and a late answer from an old run changes nothing.',
  'Nothing outlives its owner':
    'Leave a state or unmount a component, and all that it started stops there and then: tweens, sounds and requests.',
  'Callbacks may do anything':
    'Send, stop, restart or throw from anywhere. Events run in order, and one error never stops the clock.',
  'Idle is free':
    'Importing does nothing. Waiting takes one timer and no animation frames. With nothing to do, there is neither.',
  'Mistakes are named':
    'Bad input throws at the call that made it, with a stable code, the value that was wrong and the way to mend it.',
};

/** The library's six guarantees. */
export function HouseRules(): ReactElement {
  return (
    <section className="rules" aria-labelledby="rules">
      <header>
        <h2 id="rules">House rules</h2>
        <p>
          A tween, a sound, a request and a wait are all one thing, a command. So six guarantees
          hold for every one of them.
        </p>
      </header>
      <ol>
        {Object.entries(RULES).map(([rule, text]) => (
          <li key={rule}>
            <h3>{rule}</h3>
            <p>{text}</p>
          </li>
        ))}
      </ol>
    </section>
  );
}
