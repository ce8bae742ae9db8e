import type { ReactElement } from 'react';

interface HealthProps {
  name: string;
  value: number;
  full: number;
}

/** A fighter's health, as a figure and as a bar. */
export function Health({ name, value, full }: HealthProps): ReactElement {
  return (
    <div className={`health ${name.toLowerCase()}`}>
      <p>
        {name}
        <span>
          <b data-testid={`${name} health`}>{value}</b> / {full}
        </span>
      </p>
      <div className="bar">
        <div style={{ width: `${(value / full) * 100}%` }} />
      </div>
    </div>
  );
}
