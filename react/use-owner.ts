import {
  type Context,
  createContext,
  useContext,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  version,
} from 'react';
import { bindRefs, type CuelineSettings, checkSettings } from '../src/host.js';
import { Owner } from './owner.js';
import { useCommitEffect } from './use-commit-effect.js';

export const OwnerContext: Context<Owner | undefined> = /* @__PURE__ */ createContext<
  Owner | undefined
>(undefined);

/** Before 19.2 React has no `<Activity>`, and skips insertion clean-ups in a suspended tree. */
const lacksActivity = (): boolean => /^(18|19\.[01])\./.test(version);

/**
 * Gives the component a scope that is frozen until it mounts and while React hides it, and stops
 * when it unmounts.
 *
 * Layout effects clean up for StrictMode and for hiding as well, so there they only freeze. What
 * tells a real unmount is the clean-up of an insertion effect; but React forbids state updates in
 * one, and stopping calls users' code, so it leaves the stop to the layout clean-up that follows.
 */
export function useOwner(
  kind: 'provider' | 'component',
  settings: CuelineSettings,
  otherOptions: readonly string[] = [],
): Owner {
  checkSettings(settings, otherOptions);
  const parent = useContext(OwnerContext);
  const [owner] = useState(() => new Owner(parent, settings, kind === 'component'));
  const { current: is } = useRef({ mounted: false, shown: false });

  useInsertionEffect(() => {
    owner.settings = settings;
  });

  useInsertionEffect(() => {
    is.mounted = true;
    return () => {
      is.mounted = false;
      // A hidden tree has no layout clean-up to come. A hot update mounts again before this runs.
      if (!is.shown) queueMicrotask(() => is.mounted || owner.scope.stop());
    };
  }, [owner, is]);

  useCommitEffect(() => {
    is.shown = true;
    owner.hidden = false;
    return () => {
      is.shown = false;
      owner.hidden = kind === 'component';
      if (is.mounted) owner.apply();
      else owner.scope.stop();
    };
  }, [owner, is, kind]);

  useCommitEffect(() => {
    owner.apply();
    bindRefs();
  });

  useEffect(
    () => () => {
      if (lacksActivity()) queueMicrotask(() => is.shown || owner.scope.stop());
    },
    [owner, is],
  );

  return owner;
}
