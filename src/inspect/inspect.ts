import { Group } from '../commands/groups/group.js';
import { lengthOf, planOf, positionOf } from '../commands/playhead/length.js';
import { warnOfSurplus } from '../errors/mistakes.js';
import { refuse } from '../errors/refuse.js';
import { inspected, layout, lifecycle, properties } from '../kernel/hooks.js';
import type { Lifecycle } from '../kernel/lifecycle.js';
import { runningChildren } from '../kernel/tree/ownership.js';
import type { Command, Scope, Status } from '../kernel/types.js';
import { enterInstant, leaveInstant } from '../time/instant.js';
import type { MachineView, QueueView, StateView } from './hosts.js';
import { preview } from './preview.js';
import type { InspectedNode } from './types.js';

const finite = (time: number): number | null => (Number.isFinite(time) ? time : null);

function blank(kind: string, name: string | undefined, status: Status): InspectedNode {
  const times = { elapsed: 0, position: 0, duration: null, start: null, end: null };
  return { kind, name: name ?? null, status, timeScale: 1, ...times, children: [] };
}

/** A state's `run` only carries what it returned, so that stands in its place. */
function commandsOf({ scope }: StateView): Lifecycle[] {
  return runningChildren(scope).map((life) => (life.kind === 'run' && life.firstChild) || life);
}

/** One walk over a tree. It works from a list, so depth costs no stack. */
class Walk {
  /** Every command that was met, parents first. One that runs away from its parent is met twice. */
  readonly met: [Lifecycle, InspectedNode][] = [];
  readonly #agenda: (() => void)[] = [];

  run(life: Lifecycle): InspectedNode {
    const root = this.#command(life, 0);
    for (const visit of this.#agenda) visit();
    return root;
  }

  /** A run older than `since` belongs to an earlier run of the parent, and is not shown. */
  #command(life: Lifecycle, since: number): InspectedNode {
    const { command } = life;
    const stale = life.run < since && !life.active;
    const node = blank(life.kind, life.name, stale ? 'idle' : life.status);
    node.timeScale = life.scale;
    if (!stale) {
      node.elapsed = life.elapsed;
      node.position = positionOf(life);
    }
    if (command instanceof Group) {
      node.loop = stale ? 0 : command.currentLoop;
      node.loopCount = command.loopCount === Infinity ? -1 : command.loopCount || 1;
    }
    const moved = (command as { [properties]?: readonly string[] })[properties];
    if (moved) node.properties = [...moved];
    this.met.push([life, node]);
    this.#agenda.push(() => this.#fill(node, life, stale ? since : life.run));
    return node;
  }

  #fill(node: InspectedNode, life: Lifecycle, since: number): void {
    const { host } = life.command as { host?: { [inspected]?(): MachineView | QueueView } };
    const view = host?.[inspected]?.();
    if (view && 'root' in view) {
      node.states = [...view.states];
      node.context = preview(view.context);
      this.#fillState(node, view.root, life.active);
      return;
    }
    const guests = runningChildren(life).filter((child) => !life.members || child.parent !== life);
    node.children = [
      ...(life.members ?? []).map((member) => this.#command(member, since)),
      ...[...guests, ...(view?.waiting ?? [])].map((child) => this.#command(child, 0)),
    ];
    if (!view) return;
    node.size = view.size;
    node.running = view.running;
    if (view.paused) node.status = 'paused';
  }

  #fillState(node: InspectedNode, state: StateView, running: boolean): void {
    node.parallel = state.parallel;
    node.children = commandsOf(state).map((life) => this.#command(life, 0));
    for (const child of state.children.values()) {
      const { name, path, active, rules } = child;
      const status = active && running ? 'running' : 'idle';
      const inner = { ...blank('state', name, status), path, active, final: rules.final };
      node.children.push(inner);
      this.#agenda.push(() => this.#fillState(inner, child, running));
    }
  }
}

/** Fills in lengths and places. */
function measureAll(met: [Lifecycle, InspectedNode][]): void {
  for (const [life, node] of met) {
    node.duration = finite(lengthOf(life));
    if (!life.command[layout]) continue;
    const { cues } = planOf(life);
    const members = new Map(life.members?.map((member, index) => [member, node.children[index]]));
    for (const cue of cues) {
      const member = members.get(cue.life);
      if (member) Object.assign(member, { start: finite(cue.start), end: finite(cue.end) });
    }
  }
}

export function inspectLifecycle(life: Lifecycle): InspectedNode {
  // One instant, so that all times are read at the same `now`.
  enterInstant();
  try {
    const walk = new Walk();
    const root = walk.run(life);
    measureAll(walk.met);
    return root;
  } finally {
    leaveInstant();
  }
}

/**
 * What a command, a scope, a machine or a queue is doing, as a tree of plain JSON data.
 *
 * @example
 * console.log(formatTree(inspect(machine)));
 */
export function inspect(
  subject: Command | Scope | { pause(): void; resume(): void },
  ...surplus: []
): InspectedNode {
  warnOfSurplus(surplus, 'inspect(subject)');
  const life = (subject as { [lifecycle]?: Lifecycle } | undefined)?.[lifecycle];
  return inspectLifecycle(
    life ?? refuse('subject', subject, 'a command, a scope, a machine or a queue'),
  );
}
