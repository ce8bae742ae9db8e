// The playhead keeps a plan of each group that it has measured. A group has one only if all groups
// below it have, so these walks mostly end where they begin.
import type { Lifecycle } from '../lifecycle.js';

/** Says that the lengths in `group` have changed, and so those of all above it. */
export function forgetPlan(group: Lifecycle | undefined): void {
  for (; group?.memberList?.plan; group = group.parent) {
    group.memberList.plan = undefined;
    group.memberList.journal = undefined;
  }
}

/** Says that the run of `group` has left its plan, so that a seek has to begin again from 0. */
export function leavePlan(group: Lifecycle | undefined): void {
  for (; group?.memberList?.plan; group = group.parent) group.memberList.journal = undefined;
}
