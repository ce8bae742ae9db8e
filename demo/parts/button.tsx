import type { ComponentProps, ReactElement } from 'react';
import { Icon, type IconName } from './icon.js';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: IconName;
  look?: 'plain' | 'primary' | 'quiet';
  /** Makes it a toggle. */
  pressed?: boolean;
}

/** A disabled button stays focusable, so that a key press that disables it keeps its place. */
export function Button(props: ButtonProps): ReactElement {
  const { icon, look = 'plain', pressed, disabled, onClick, children, ...rest } = props;
  return (
    <button
      type="button"
      className={`button ${look}${children ? '' : ' square'}`}
      title={rest['aria-label']}
      aria-pressed={pressed}
      aria-disabled={disabled || undefined}
      onClick={disabled ? undefined : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
