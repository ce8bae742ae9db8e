// Every kind of node that a random tree may hold. To add a command, add a kind:
//
//   steps   how many children it takes: 0 (the default), 1, 2 or 'many'
//   build   (children, spec, world) => a command. `spec` has `ms`, `times` (from 1) and `flag`.
//   ending  (endings of the children, spec) => its own ending; see endings.ts
//   levels  how many levels of nesting it puts above a child; the default is 1
//   framed  set if its timing depends on where the frames fall, or on promises
//   awaited set if `skip` has to wait for it
//   lends   set if a child may outlive it
import { flow } from './flow.ts';
import { groups } from './groups.ts';
import { hosts } from './hosts.ts';
import { interaction } from './interaction.ts';
import { leaves } from './leaves.ts';
import { media } from './media.ts';

export const KINDS = { ...leaves, ...media, ...interaction, ...groups, ...flow, ...hosts };
