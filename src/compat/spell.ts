/** The members of `T`, each with a capital first letter. */
export type PascalCase<T> = { [K in keyof T as Capitalize<K & string>]: T[K] };

type Instance = Record<string, unknown>;
type Method = (this: Instance, ...args: unknown[]) => unknown;

/** One part of a class's PascalCase spelling. */
export interface Spelling {
  /** Members whose PascalCase form passes on to the camelCase one. */
  readonly aliases?: readonly string[];
  /** Methods whose camelCase form passes on to the PascalCase one, so that an override is called. */
  readonly overridable?: readonly string[];
  /** Members that are more than a spelling. */
  readonly members?: object;
}

const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

function callOf(name: string): PropertyDescriptor {
  const value: Method = function (...args) {
    return (this[name] as Method)(...args);
  };
  return { value, writable: true, configurable: true };
}

function aliasOf(prototype: object, name: string): PropertyDescriptor {
  const own = Object.getOwnPropertyDescriptor(prototype, name);
  if (!own) return aliasOf(Object.getPrototypeOf(prototype), name);
  if (!own.get) return callOf(name);
  return {
    configurable: true,
    get(this: Instance): unknown {
      return this[name];
    },
    set(this: Instance, value: unknown): void {
      this[name] = value;
    },
  };
}

/** A subclass of `Base` that has `spellings` too, typed as `Spelled`. `Base` is left as it is. */
export function spell<Spelled>(Base: { prototype: object }, ...spellings: Spelling[]): Spelled {
  const Subclass = class extends (Base as new () => object) {};
  const { prototype } = Subclass;
  for (const { aliases = [], overridable = [], members = {} } of spellings) {
    for (const name of aliases) {
      Object.defineProperty(prototype, capitalize(name), aliasOf(prototype, name));
    }
    for (const name of overridable) {
      const value = (Base.prototype as Instance)[name];
      Object.defineProperty(prototype, capitalize(name), { ...callOf(name), value });
      Object.defineProperty(prototype, name, callOf(capitalize(name)));
    }
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
      Object.defineProperty(prototype, name, { ...member, enumerable: false });
    }
  }
  return Subclass as Spelled;
}

/** A `Symbol.hasInstance` that accepts all instances of `Family`. Subclasses keep the plain test. */
export function instancesOf(Family: { prototype: object }): (value: unknown) => boolean {
  return function (this: { prototype: object }, value) {
    const { prototype } = Object.hasOwn(this, Symbol.hasInstance) ? Family : this;
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  };
}
