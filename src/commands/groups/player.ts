import { warnOfSurplus } from '../../errors/mistakes.js';
import { refuse, show } from '../../errors/refuse.js';
import { lifecycleOfThis } from '../../kernel/control.js';
import { kind, lifecycle, revive } from '../../kernel/hooks.js';
import type { Lifecycle } from '../../kernel/lifecycle.js';
import { claim, disown, indexOfName } from '../../kernel/tree/members.js';
import type { Command, Steps } from '../../kernel/types.js';
import { AbstractCommand } from '../abstract-command.js';
import { toLifecycles } from '../steps.js';
import { type ICommandEnumerator, listOf } from './enumerator.js';
import type { LoopOptions } from './group.js';
import { ParallelCommandEnumerator } from './parallel.js';
import { SerialCommandEnumerator } from './serial.js';

/** A layer's name, or its index from 0. */
export type LayerKey = string | number;

/** Layers of commands: each layer is a series, and the layers run in parallel. */
export interface ICommandPlayer extends ICommandEnumerator<unknown[][]> {
  /** How many layers it has. */
  readonly layersCount: number;
  /** Adds steps to a layer, which is made if need be. The default is the last layer. */
  addCommand(step: Steps, layer?: LayerKey): void;
  /** Adds steps to a layer, which is made if need be. */
  addCommandToLayer(step: Steps, layer: LayerKey): void;
  /** Takes a command out of a layer, or out of whichever holds it. */
  removeCommand(command: Command, layer?: LayerKey): void;
  /** Takes a command out of a layer. */
  removeCommandFromLayer(command: Command, layer: LayerKey): void;
  /** How many times a layer plays. */
  getLayerLoopCount(layer: LayerKey): number;
  /** Sets how many times a layer plays. */
  setLayerLoopCount(layer: LayerKey, loopCount: number): void;
  /** Adds an empty layer, and returns its series. */
  createLayer(loopCount?: number): SerialCommandEnumerator;
  /** Takes a layer out, and destroys it with its commands. */
  destroyLayer(layer: LayerKey): void;
  /** A layer's series, to be paused, scaled or looped alone. */
  layer(layer: LayerKey): SerialCommandEnumerator;
}

/** Plays layers in parallel, each a series. Its value is the layers' values, in order. */
export class CommandPlayer
  extends ParallelCommandEnumerator<unknown[][]>
  implements ICommandPlayer
{
  constructor(options?: LoopOptions, ...surplus: []) {
    super(options, ...surplus);
  }

  override get [kind](): string {
    return 'layers';
  }

  [revive](layer: Lifecycle, prepare: () => void): void {
    this.relaunch(layer, prepare);
  }

  get layersCount(): number {
    return listOf(this[lifecycle]).size;
  }

  override addCommand(step: Steps, given?: LayerKey): void {
    const { size } = listOf(lifecycleOfThis(this, 'addCommand'));
    const layer = given === undefined ? Math.max(0, size - 1) : given;
    if (typeof layer !== 'string' && !(Number.isInteger(layer) && layer >= 0)) this.layer(layer);
    const existing = this.#find(layer);
    if (existing) {
      existing.addCommand(step);
      return;
    }
    checkSteps(this, [step]);
    const series = new SerialCommandEnumerator();
    series.addCommand(step);
    if (typeof layer === 'string') series.named(layer);
    else while (this.layersCount < layer) this.createLayer();
    super.addCommand(series);
  }

  addCommandToLayer(step: Steps, layer: LayerKey): void {
    this.addCommand(step, layer);
  }

  override removeCommand(command: Command, layer?: LayerKey): void {
    lifecycleOfThis(this, 'removeCommand');
    (layer === undefined ? this.#holderOf(command) : this.layer(layer))?.removeCommand(command);
  }

  removeCommandFromLayer(command: Command, layer: LayerKey): void {
    this.removeCommand(command, layer);
  }

  override hasCommand(command: Command): boolean {
    return this.#holderOf(command) !== undefined;
  }

  getLayerLoopCount(layer: LayerKey): number {
    return this.layer(layer).loopCount;
  }

  setLayerLoopCount(layer: LayerKey, loopCount: number): void {
    this.layer(layer).loopCount = loopCount;
  }

  createLayer(loopCount = 0): SerialCommandEnumerator {
    const series = new SerialCommandEnumerator({ loop: loopCount });
    super.addCommand(series);
    return series;
  }

  destroyLayer(layer: LayerKey): void {
    const series = this.layer(layer);
    super.removeCommand(series);
    series.destroy();
  }

  layer(layer: LayerKey): SerialCommandEnumerator {
    const series = this.#find(layer);
    if (series) return series;
    const known = this.members.map((member, index) => show(member.name ?? index));
    return refuse('layer', layer, known.join(' or ') || 'addCommand first', 'unknown-layer');
  }

  #holderOf(command: Command): SerialCommandEnumerator | undefined {
    const series = command instanceof AbstractCommand ? command[lifecycle].parent : undefined;
    return series?.parent === this[lifecycle]
      ? (series.command as unknown as SerialCommandEnumerator)
      : undefined;
  }

  #find(layer: LayerKey): SerialCommandEnumerator | undefined {
    const life = this[lifecycle];
    const index = typeof layer === 'string' ? indexOfName(life, layer) : layer;
    const member = index >= 0 ? listOf(life).at(index) : undefined;
    return member?.command as SerialCommandEnumerator | undefined;
  }
}

/** Throws if any of `steps` could not go into a layer of `player`, before a layer is made for it. */
function checkSteps(player: CommandPlayer, steps: Steps): void {
  const newcomers = toLifecycles(steps);
  claim(player[lifecycle], newcomers, 1);
  disown(newcomers);
}

/**
 * Plays named layers in parallel; each layer is a series.
 *
 * @example
 * layers({
 *   animation: [tween(lid, { rotate: -70 }, { duration: 400 })],
 *   audio: [wait(100), audio.tone({ frequency: 660, duration: 200 })],
 * });
 */
export function layers(
  steps: Readonly<Record<string, Steps>>,
  options?: LoopOptions,
  ...surplus: []
): CommandPlayer {
  warnOfSurplus(surplus, 'layers({ first, second }, options)');
  if (!steps || typeof steps !== 'object' || lifecycle in steps) {
    refuse('layers', steps, 'an object such as { animation: [steps] }');
  }
  const player = new CommandPlayer(options);
  checkSteps(player, Object.values(steps));
  for (const [name, layer] of Object.entries(steps))
    player.createLayer().named(name).addCommand(layer);
  return player;
}
