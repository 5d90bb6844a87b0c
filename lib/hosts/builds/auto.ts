// The diagram of `dist/auto`, which fetches each built-in feature when it is first called for.

import type { Host } from '../../base/view';
import { directory } from '../../features/directory';
import { menu } from '../../features/menu/menu';
import { featureParts } from '../../features/parts';
import type { Values } from '../../models/diagram/fields';
import * as views from '../../views/diagram/diagram-view';
import { defineElementOf } from '../element';

export class DiagramView extends views.DiagramView {
  /** The menu is on unless it is switched off, so it comes with the diagram. */
  static override library = { directory, features: [menu], parts: featureParts };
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
