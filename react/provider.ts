import { createElement, type ReactElement, type ReactNode } from 'react';
import type { CuelineSettings } from '../src/host.js';
import { OwnerContext, useOwner } from './use-owner.js';

/** Props of `CuelineProvider`. */
export interface CuelineProviderProps extends CuelineSettings {
  children?: ReactNode;
}

/**
 * Gives its settings to all hooks below it. It is optional, it nests, and changes apply live.
 *
 * @example
 * <CuelineProvider paused={menuIsOpen} timeScale={speed}><Game /></CuelineProvider>
 */
export function CuelineProvider({ children, ...settings }: CuelineProviderProps): ReactElement {
  return createElement(OwnerContext.Provider, { value: useOwner('provider', settings) }, children);
}
