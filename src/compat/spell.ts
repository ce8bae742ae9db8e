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

/** Gives `object` a plain field, which hides the accessor of that name as a class field would. */
export function shadow(object: object, name: string, value: unknown): void {
  const field = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(object, name, field);
}

/** A subclass may use the name of a read-only member for a field, and only assign it. */
function assignable(name: string, member: PropertyDescriptor): PropertyDescriptor {
  if (!member.get || member.set) return member;
  return {
    ...member,
    set(this: object, value: unknown): void {
      shadow(this, name, value);
    },
  };
}

/** The members that `prototype` has or inherits, by name. */
function membersOf(prototype: object): PropertyDescriptorMap {
  if (prototype === Object.prototype) return {};
  const inherited = membersOf(Object.getPrototypeOf(prototype));
  return { ...inherited, ...Object.getOwnPropertyDescriptors(prototype) };
}

function aliasOf(name: string, original: PropertyDescriptor | undefined): PropertyDescriptor {
  if (!original?.get) return callOf(name);
  const alias = {
    configurable: true,
    get(this: Instance): unknown {
      return this[name];
    },
    set(this: Instance, value: unknown): void {
      this[name] = value;
    },
  };
  return original.set ? alias : { ...alias, set: undefined };
}

/** The classes that `spell` has made. Each exported class extends one directly. */
const spelledClasses = new WeakSet<object>();

/** A subclass of `Base` that has `spellings` too, typed as `Spelled`. `Base` is left as it is. */
export function spell<Spelled>(Base: { prototype: object }, ...spellings: Spelling[]): Spelled {
  const Subclass = class extends (Base as new () => object) {};
  const inherited = membersOf(Base.prototype);
  const own: PropertyDescriptorMap = {};
  for (const [name, member] of Object.entries(inherited)) {
    if (member.get && !member.set) own[name] = member;
  }
  for (const { aliases = [], overridable = [], members = {} } of spellings) {
    for (const name of aliases) own[capitalize(name)] = aliasOf(name, inherited[name]);
    for (const name of overridable) {
      own[capitalize(name)] = inherited[name] as PropertyDescriptor;
      own[name] = callOf(capitalize(name));
    }
    Object.assign(own, Object.getOwnPropertyDescriptors(members));
  }
  for (const key of Reflect.ownKeys(own)) {
    const member = own[key] as PropertyDescriptor;
    const final = typeof key === 'string' ? assignable(key, member) : member;
    Object.defineProperty(Subclass.prototype, key, { ...final, enumerable: false });
  }
  spelledClasses.add(Subclass);
  return Subclass as Spelled;
}

/** What the library's own class has as `name`. It is `undefined` for an object of the main entry. */
function builtIn(object: object, name: string): unknown {
  let Class = object.constructor;
  while (Class && !spelledClasses.has(Class)) Class = Object.getPrototypeOf(Class);
  return Class?.prototype[name];
}

/** Whether a program has put a method of its own in the place of the library's. */
export function overrides(object: object, name: string): boolean {
  const original = builtIn(object, name);
  const method = (object as Instance)[name];
  return original !== undefined && typeof method === 'function' && method !== original;
}

/** Whether `object` is of a program's own class. */
export const isOfSubclass = (object: object): boolean =>
  !spelledClasses.has(Object.getPrototypeOf(object.constructor));

/** A `Symbol.hasInstance` that accepts all instances of `Family`. Subclasses keep the plain test. */
export function instancesOf(Family: { prototype: object }): (value: unknown) => boolean {
  return function (this: { prototype: object }, value) {
    const { prototype } = Object.hasOwn(this, Symbol.hasInstance) ? Family : this;
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  };
}
