/** The running children of one owner are linked through themselves, so a launch allocates none. */
interface Sibling {
  readonly owner: Sibling | undefined;
  firstChild: Sibling | undefined;
  nextSibling: Sibling | undefined;
  /** The first child's points at the last. */
  previousSibling: Sibling | undefined;
}

/** Makes `life` the youngest running child of its owner. */
export function link(life: Sibling): void {
  const { owner } = life;
  if (!owner) return;
  const first = owner.firstChild ?? life;
  const last = first.previousSibling ?? life;
  if (first !== life) last.nextSibling = life;
  owner.firstChild = first;
  life.previousSibling = last;
  first.previousSibling = life;
}

export function unlink(life: Sibling): void {
  const { owner, nextSibling } = life;
  if (!owner) return;
  const previous = life.previousSibling as Sibling;
  const first = owner.firstChild as Sibling;
  if (first === life) owner.firstChild = nextSibling;
  else previous.nextSibling = nextSibling;
  (nextSibling ?? first).previousSibling = previous;
  life.nextSibling = undefined;
  life.previousSibling = undefined;
}
