// The diagram of `svgwire/core`, which has only the features that it is handed.

import type { Host } from '../../base/view';
import { directory } from '../../features/directory';
import type { Values } from '../../models/diagram/fields';
import * as views from '../../views/diagram/diagram-view';
import { defineElementOf } from '../element';

export class DiagramView extends views.DiagramView {
  /** @internal */
  static override library = { directory };
}

/** Turns a drawing into a working form inside the host. */
export function diagram<Inputs extends object = Values>(
  host: Host,
  options: views.DiagramOptions<Inputs> = {},
): views.DiagramOf<Inputs> {
  return views.createDiagram(DiagramView, host, options);
}

/** Registers `<svg-wire>`. A second call does nothing. */
export function defineElement(name?: string): void {
  defineElementOf(DiagramView, name);
}
