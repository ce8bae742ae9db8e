import { warnOfSurplus } from '../errors/mistakes.js';
import { checkAlive, opened, setOptions } from '../kernel/control.js';
import { lifecycle } from '../kernel/hooks.js';
import type { Lifecycle, Runnable } from '../kernel/lifecycle.js';
import { MAX_DEPTH, tooDeep } from '../kernel/limits.js';
import { stopped } from '../kernel/outcome.js';
import { BaseScope } from '../kernel/scope.js';
import { checkOwnOptions, START_OPTIONS } from '../kernel/start-options.js';
import { setPaused, setScale } from '../kernel/timing/retime.js';
import { hasParent } from '../kernel/tree/members.js';
import type { Scope, StartOptions } from '../kernel/types.js';
import { checkName } from './abstract-command.js';
import { toLifecycle } from './steps.js';

/** What a program holds of the scope whose lifecycle is `life`. It starts that on first use. */
export function toScope(life: Lifecycle): Scope {
  const scope: Scope & Runnable = {
    [lifecycle]: life,
    get status() {
      return opened(life).status as Scope['status'];
    },
    get signal() {
      return opened(life).handle.signal;
    },
    get timeScale() {
      return life.scale;
    },
    set timeScale(scale) {
      setScale(life, scale);
    },
    spawn(step, ...surplus: []) {
      if (surplus.length > 0) warnOfSurplus(surplus, 'one spawn for each step');
      const child = checkAlive(toLifecycle(step));
      if (child.parent) throw hasParent(child, child.parent);
      child.start(under);
      return child.command as never;
    },
    pause: () => setPaused(life, true),
    resume: () => setPaused(life, false),
    stop: (reason) => life.end(stopped(reason)),
    named(name) {
      life.name = checkName(name);
      return scope;
    },
  };
  const under = { scope };
  return scope;
}

/**
 * Makes an owner for work that events start. All that it owns pauses, scales and stops with it.
 *
 * @example
 * const level = createScope();
 * canvas.onclick = () => level.spawn(tween(ship, { x: '+=40' }));
 * level.stop();
 */
export function createScope(options: StartOptions = {}, ...surplus: []): Scope {
  warnOfSurplus(surplus, 'createScope(options)');
  const life = new BaseScope('scope')[lifecycle];
  setOptions(life, checkOwnOptions(options, START_OPTIONS));
  let depth = 0;
  for (let level: Lifecycle | undefined = life; level; level = level.options?.scope?.[lifecycle]) {
    if (++depth > MAX_DEPTH) throw tooDeep(life);
  }
  return toScope(life);
}
