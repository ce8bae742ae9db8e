// The library as the generator sees it: the real one, with a note of each name that is used.
import * as cueline from 'cueline';

/** Such as `'race'`, `'audio.tone'` and `'pipeline.flat'`. */
export const used = new Set();

/** `subject`, noting each member that is read as `prefix` and its name. */
export const noting = (prefix, subject) =>
  new Proxy(subject, {
    get(target, name) {
      used.add(prefix + String(name));
      const member = target[name];
      return prefix && typeof member === 'function' ? member.bind(target) : member;
    },
  });

export const lib = noting('', { ...cueline });
