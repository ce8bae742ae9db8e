import { useState } from 'react';
import type { CuelineSettings } from '../src/host.js';
import { createScope, type Scope } from '../src/index.js';
import { useOwner } from './use-owner.js';

/**
 * The component's scope, for work that its events start. Unmounting stops it. The scope and its
 * functions keep their identity.
 *
 * @example
 * const { spawn } = useScope();
 * return <button onClick={(event) => spawn(tween(event.currentTarget, { scale: [1.2, 1] }))} />;
 */
export function useScope(options: CuelineSettings = {}): Scope {
  const owner = useOwner('component', options);
  // One of its own, so that a commit, which sets the owner's pause and scale, undoes no `pause()`.
  return useState(() => createScope({ scope: owner.scope }))[0];
}
