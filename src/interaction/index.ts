export type { DragBounds } from './drag/bounds.js';
export { type DragOptions, type DragResult, drag } from './drag/drag.js';
export type { Glide } from './drag/glide.js';
export { type InertiaOptions, inertia } from './drag/inertia.js';
export type { ElementTarget } from './element-command.js';
export { flip } from './layout/flip.js';
export type { LayoutOptions } from './layout/layout-motion.js';
export { type ScrubOptions, scrub } from './scroll/scrub.js';
export { type WaitForVisibleOptions, waitForVisible } from './scroll/wait-for-visible.js';
