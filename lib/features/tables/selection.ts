import { anatomyOf } from '../../drawing/anatomy/anatomy';
import type { Scene } from '../../views/diagram/feature';
import { outlineShapes } from '../../views/outlines';

/** A shape that a table only colours has no look of its own for being selected, so it is outlined. */
export function outlineSelection({ plans, stage }: Scene): void {
  const selected = [...plans].filter(([{ attributes }]) => attributes.selected && attributes.table);
  const shapes = selected.flatMap(([, plan]) => plan.shapes);
  const anatomies = stage.whileLaidOut(() => shapes.map((shape) => anatomyOf(shape, stage)));
  outlineShapes(stage, 'sw-outline-selected', anatomies);
}
