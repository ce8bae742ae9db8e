export { ensure } from './ensure.js';
export { recover } from './recover.js';
export { type RetryOptions, retry } from './retry.js';
export { timeout } from './timeout.js';
export { when } from './when.js';
