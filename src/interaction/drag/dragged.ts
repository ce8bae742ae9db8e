/** The elements that are in the hand now. It tells `inertia` a catch from any other takeover. */
export const dragged: WeakSet<object> = new WeakSet();
