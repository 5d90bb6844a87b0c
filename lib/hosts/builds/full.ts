// The diagram of `svgwire` and of the UMD files, which has every built-in feature.

import type { Host } from '../../base/view';
import * as builtIn from '../../features/built-in';
import { directory } from '../../features/directory';
import type { Values } from '../../models/diagram/fields';
import * as views from '../../views/diagram/diagram-view';
import { defineElementOf } from '../element';

export class DiagramView extends views.DiagramView {
  /** @internal */
  static override library = { directory, features: Object.values(builtIn) };
}

/** Turns a drawing into a working form inside the host. */
export function diagram<Inputs extends object = Values>(
  host: Host,
  options: views.DiagramOptions<Inputs> = {},
): views.DiagramOf<Inputs> {
  return views.createDiagram(DiagramView, host, options);
}

/** Registers `<svg-wire>`. The script-tag bundles do so themselves. A second call does nothing. */
export function defineElement(name?: string): void {
  defineElementOf(DiagramView, name);
}
