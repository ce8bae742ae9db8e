export { formatTree } from './format-tree.js';
export { inspect } from './inspect.js';
export type { InspectedNode } from './types.js';
