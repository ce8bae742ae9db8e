import { tween } from 'cueline';
import { useCommandPlayer } from 'cueline/react';
import { type ReactElement, useRef, useState } from 'react';

interface HealthProps {
  name: string;
  value: number;
  full: number;
}

/** A fighter's health, as a figure and as a bar that follows it. */
export function Health({ name, value, full }: HealthProps): ReactElement {
  const bar = useRef<HTMLDivElement>(null);
  const width = `${(value / full) * 100}%`;
  const [first] = useState({ width });
  useCommandPlayer(() => tween(bar, { width }, { duration: 350 }), {
    autoPlay: true,
    deps: [width],
  });

  return (
    <div className={`health ${name.toLowerCase()}`}>
      <p>
        {name}
        <span>
          <b data-testid={`${name} health`}>{value}</b> / {full}
        </span>
      </p>
      <div className="bar">
        <div ref={bar} style={first} />
      </div>
    </div>
  );
}
