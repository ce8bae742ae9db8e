// Runs as it is, and bundled for a browser. Each entry must be the same by `import` and `require`.
import { AbstractCommand } from 'cueline';
import { WaitForTime } from 'cueline/compat';
import { Inspector } from 'cueline/inspector';
import { CuelineProvider } from 'cueline/react';
import required from './required.cjs';

const same = {
  core: required.core.AbstractCommand === AbstractCommand,
  compat: required.compat.WaitForTime === WaitForTime,
  react: required.react.CuelineProvider === CuelineProvider,
  inspector: required.inspector.Inspector === Inspector,
  'core under compat': required.compat.WaitForTime.Create(1) instanceof AbstractCommand,
};
for (const [name, isSame] of Object.entries(same)) {
  if (!isSame) throw new Error(`There are two copies of ${name}.`);
}
