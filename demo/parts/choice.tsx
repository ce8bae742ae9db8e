import { type ReactElement, useId } from 'react';

interface ChoiceProps<T> {
  label: string;
  options: readonly T[];
  value: T;
  onChange: (value: T) => void;
  format?: (value: T) => string;
}

/** A row of radio buttons that looks like one switch. */
export function Choice<T extends string | number>(props: ChoiceProps<T>): ReactElement {
  const { label, options, value, onChange, format = String } = props;
  const id = useId();
  return (
    <div className="choice" role="radiogroup" aria-labelledby={id}>
      <span className="caption" id={id}>
        {label}
      </span>
      <div>
        {options.map((option) => (
          <label key={option}>
            <input
              type="radio"
              name={id}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {format(option)}
          </label>
        ))}
      </div>
    </div>
  );
}
