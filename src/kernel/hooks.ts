// What the kernel and its commands say to each other. The keys are symbols, so that no field or
// method of a user's subclass can collide with them.

/** The key under which a command keeps its `Lifecycle`. */
export const lifecycle: unique symbol = Symbol();
/** What a command is called in errors and inspection when it has no name: `'wait'`, `'tween'`. */
export const kind: unique symbol = Symbol();
/** Called when a child that the command launched has ended. */
export const childEnded: unique symbol = Symbol();
/** Gives the command's length in its own time; without it the length is unknown. */
export const measure: unique symbol = Symbol();
/** Gives the places of the command's members in its own time. */
export const layout: unique symbol = Symbol();
/** Called after the command's clock, rate or inherited options may have changed. */
export const retimed: unique symbol = Symbol();
/** Tells a seek how to take back what the command has written. */
export const rewind: unique symbol = Symbol();
/** The values of a series in this lap so far. */
export const lapResults: unique symbol = Symbol();
/** Marks a scope: its `onStart` does nothing that a pause should hold back. */
export const beginsFrozen: unique symbol = Symbol();
/** Marks a step that opens saved data. It does so under a pause too, or the next save would lose it. */
export const restores: unique symbol = Symbol();
/** On a scope's host: gives what `inspect` shows of it. */
export const inspected: unique symbol = Symbol();
/** Marks a command that only its queue may start. All others can but wait for it. */
export const queued: unique symbol = Symbol();
/** Asks a running parent to play a member again that has ended in this lap. */
export const revive: unique symbol = Symbol();
/** Set on a group that plays every second lap backward. */
export const yoyo: unique symbol = Symbol();
/** The names of the properties that a motion moves, for inspection. */
export const properties: unique symbol = Symbol();
/** Marks what only carries another command, and so is no level of nesting: a function step, a scope. */
export const transparent: unique symbol = Symbol();
/** Marks a command that only the user or the next frame can end. `skip` completes it. */
export const waitsForInput: unique symbol = Symbol();
/** Whether nothing is left for the command to do but to end when, and as, this running child does. */
export const endsWith: unique symbol = Symbol();
/** Gives the children that a stop must reach first, in that order. The rest follow, oldest first. */
export const stopOrder: unique symbol = Symbol();
/** Turns the command round where it stands, by `placeAt`. Without it, a leaf starts there again. */
export const turn: unique symbol = Symbol();
/** Returns what puts the command's own fields back as they are now. Without it, a leaf starts again. */
export const snapshot: unique symbol = Symbol();
/** Of an endless loop: gives the start and the length of the lap that it is in, for `progress`. */
export const currentLap: unique symbol = Symbol();
