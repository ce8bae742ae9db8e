import { CommandPlayer, type LayerKey } from '../../commands/groups/player.js';
import type { SerialCommandEnumerator } from '../../commands/groups/serial.js';
import { lifecycle } from '../../kernel/hooks.js';
import type { Command, StartOptions, Steps } from '../../kernel/types.js';
import { engineOf } from '../running/engine.js';
import { AbstractState, stateNode } from './abstract-state.js';

/**
 * A state that plays layers of commands from its entry until it is left.
 *
 * @example
 * const opening = CommandableState.create('opening');
 * opening.addCommand([wait(400), CallTransition.create(opening, 'opened')]);
 * opening.addTransition('opened', 'open');
 */
export class CommandableState extends AbstractState {
  readonly #player = new CommandPlayer();

  /** Makes a state called `name`. */
  static create(name: string): CommandableState {
    return new CommandableState(name);
  }

  /** The total number of plays of all layers together. */
  get loopCount(): number {
    return this.#player.loopCount;
  }

  set loopCount(count: number) {
    this.#player.loopCount = count;
  }

  /** The lap that is playing, from 0. */
  get currentLoop(): number {
    return this.#player.currentLoop;
  }

  /** How many layers it has. */
  get layersCount(): number {
    return this.#player.layersCount;
  }

  /** Adds steps to a layer, which is made if need be. The default is the last layer. */
  addCommand(step: Steps, layer?: LayerKey): void {
    this.#player.addCommand(step, layer);
  }

  /** Adds steps to a layer, which is made if need be. */
  addCommandToLayer(step: Steps, layer: LayerKey): void {
    this.#player.addCommandToLayer(step, layer);
  }

  /** Takes a command out of a layer, or out of whichever holds it. */
  removeCommand(command: Command, layer?: LayerKey): void {
    this.#player.removeCommand(command, layer);
  }

  /** Takes a command out of a layer. */
  removeCommandFromLayer(command: Command, layer: LayerKey): void {
    this.#player.removeCommandFromLayer(command, layer);
  }

  /** Whether any layer holds `command`. */
  hasCommand(command: Command): boolean {
    return this.#player.hasCommand(command);
  }

  /** How many times a layer plays. */
  getLayerLoopCount(layer: LayerKey): number {
    return this.#player.getLayerLoopCount(layer);
  }

  /** Sets how many times a layer plays. */
  setLayerLoopCount(layer: LayerKey, loopCount: number): void {
    this.#player.setLayerLoopCount(layer, loopCount);
  }

  /** Adds an empty layer, and returns its series. */
  createLayer(loopCount?: number): SerialCommandEnumerator {
    return this.#player.createLayer(loopCount);
  }

  /** Takes a layer out, and destroys it with its commands. */
  destroyLayer(layer: LayerKey): void {
    this.#player.destroyLayer(layer);
  }

  /** A layer's series, to be paused, scaled or looped alone. */
  layer(layer: LayerKey): SerialCommandEnumerator {
    return this.#player.layer(layer);
  }

  /** Plays the commands. `options` are for a state that no machine has entered. */
  override enterState(options?: StartOptions): void {
    const node = this[stateNode];
    const engine = node.entered ? engineOf(node) : undefined;
    if (!engine) this.#player.start(options);
    else engine.mailbox.hold(() => engine.instance.invoker.play(node, this.#player[lifecycle]));
  }

  /** Stops the commands. */
  override exitState(): void {
    this.#player.stop();
  }

  override destroy(): void {
    super.destroy();
    this.#player.destroy();
  }
}
