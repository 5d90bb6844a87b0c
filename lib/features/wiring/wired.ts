import { missingFeature } from '../../base/features';
import type { DiagramView, Hooks } from '../../views/diagram/feature';
import type { WiringRule } from './rule';

/** What the wiring feature holds for one diagram. The editor works through it. */
export interface Wired {
  rule: WiringRule;
  hooks: Hooks;
}

/** A shared symbol, since the editor may come from another copy of the library than the diagram. */
export const WIRED = /* @__PURE__ */ Symbol.for('svgwire.wired');

export function wiredOf(diagram: DiagramView): Wired {
  const wired: Wired | undefined = Reflect.get(diagram, WIRED);
  if (!wired) throw missingFeature('The wiring editor', 'wiring');
  return wired;
}
