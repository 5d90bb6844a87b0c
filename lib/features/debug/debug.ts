import { select } from 'd3-selection';
import type { SvgWireError } from '../../base/errors';
import type { FieldMapping, FieldType } from '../../drawing/names/patterns';
import type { DebugInfo } from '../../views/diagram/options';
import type { Scene } from '../../views/diagram/scene/scene';

const LISTED = 200;

export function debugInfo({ drawing, plans }: Scene, problems: SvgWireError[]): DebugInfo {
  const all = [...plans.values()];
  const mappingsOf = (wanted: FieldType): FieldMapping[] =>
    all
      .filter(({ type }) => type === wanted)
      .map(
        ({ name, type, mapping, shapes: [shape] }) =>
          mapping ?? { name, type, dataId: name, elementId: shape?.id ?? '' },
      );
  const used = new Set(all.flatMap(({ shapes }) => shapes));
  const unmatched = drawing.shapes.all.flatMap(
    (shape) => (!used.has(shape) && shape.names[0]?.value) || [],
  );
  const faults = [...plans.keys()].flatMap(({ attributes: { name, error } }) =>
    error ? `${name}: ${error}` : [],
  );
  return {
    matchingMode: drawing.mode,
    totalFields: all.length,
    inputFields: mappingsOf('input'),
    outputFields: mappingsOf('output'),
    errors: [...problems.map(({ message }) => message), ...faults],
    unmatched: [...new Set(unmatched)],
  };
}

/** Lists what was found in a drawing, for the person who is naming its shapes. */
export function showDebugPanel(parent: HTMLElement, info: DebugInfo, exporter: string): void {
  const panel = select(parent).append('details').classed('sw-debug', true).attr('open', '');
  panel
    .append('summary')
    .text(`Fields: ${info.totalFields} · exporter: ${exporter} · mode: ${info.matchingMode}`);
  const describe = ({ name, dataId, matchedAttribute }: FieldMapping): string =>
    matchedAttribute ? `${name} ← ${matchedAttribute}="${dataId}"` : name;
  const sections = {
    Inputs: info.inputFields.map(describe),
    Outputs: info.outputFields.map(describe),
    Errors: info.errors,
    'Named shapes that did not match': info.unmatched,
  };
  const list = panel.append('dl').attr('tabindex', 0);
  for (const [title, items] of Object.entries(sections)) {
    list.append('dt').text(`${title} (${items.length})`);
    const row = list.append('dd');
    for (const item of items.slice(0, LISTED)) row.append('code').text(item);
    if (items.length > LISTED) row.append('span').text(`and ${items.length - LISTED} more`);
  }
}
