import { tween } from 'cueline';
import { usePresence, useStateMachine } from 'cueline/react';
import { useEffect, useRef, useState } from 'react';

const style = { width: 100, height: 100, background: 'black' };
const slide = (target) => tween(target, { x: [0, 300], opacity: [0, 1] }, { duration: '1h' });

function useEntrance(hidden) {
  const ref = useRef(null);
  const { state, send } = useStateMachine({
    initial: 'hidden',
    states: { hidden: { ...hidden, on: { show: 'shown' } }, shown: { run: () => slide(ref) } },
  });
  return { send, box: state === 'shown' && <div id="box" ref={ref} style={style} /> };
}

export function OnClick() {
  const { send, box } = useEntrance({});
  return (
    box || (
      <button type="button" onClick={() => send('show')}>
        show
      </button>
    )
  );
}

export const OnDeadline = () => useEntrance({ after: { 200: 'shown' } }).box;

export const OnFrame = () =>
  useEntrance({ run: () => tween({ x: 0 }, { x: 1 }, { duration: 200 }), onDone: 'shown' }).box;

export const OnMount = () => useEntrance({ always: 'shown' }).box;

export function OnPresence() {
  const [show, setShow] = useState(false);
  const { present, ref } = usePresence(show, { enter: slide });
  useEffect(() => void setTimeout(setShow, 200, true), []);
  return present && <div id="box" ref={ref} style={style} />;
}

/** The flaw that the test looks for: the start values come a few frames late. */
export function Flashing() {
  const ref = useRef(null);
  useEffect(() => void setTimeout(() => slide(ref).start(), 300), []);
  return <div id="box" ref={ref} style={style} />;
}
