// The options `debug` and `onDebugInfo`: what was found in a drawing, for whoever names its shapes.

import { select } from 'd3-selection';
import type { FieldMapping, FieldType } from '../../drawing/names/patterns';
import type { DebugInfo, Feature, Scene } from '../../views/diagram/feature';
import { useStyles } from '../../views/styles';
import css from './debug.css';

const LISTED = 200;

function debugInfo({ drawing, plans }: Scene): DebugInfo {
  const all = [...plans.values()];
  const mappingsOf = (wanted: FieldType): FieldMapping[] =>
    all
      .filter(({ type }) => type === wanted)
      .map(
        ({ name, type, mapping, shapes: [shape] }) =>
          mapping ?? { name, type, dataId: name, elementId: shape?.id ?? '' },
      );
  const used = new Set(all.flatMap(({ shapes }) => shapes));
  const unused = drawing.shapes.all.filter((shape) => !used.has(shape));
  const unmatched = unused.flatMap(({ names }) => names[0]?.value || []);
  const faults = [...plans.keys()].flatMap(({ attributes: { name, error } }) =>
    error ? `${name}: ${error}` : [],
  );
  return {
    matchingMode: drawing.mode,
    totalFields: all.length,
    inputFields: mappingsOf('input'),
    outputFields: mappingsOf('output'),
    errors: [...drawing.problems.map(({ message }) => message), ...faults],
    unmatched: [...new Set(unmatched)],
  };
}

function showPanel({ host, drawing }: Scene, info: DebugInfo): Element {
  useStyles('debug', css, host);
  const exporter = drawing.exporter.name;
  const panel = select(host).append('details').classed('sw-debug', true).attr('open', '');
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
  return panel.node()!;
}

export const debug: Feature = {
  name: 'debug',
  attach(_, hooks) {
    hooks.onScene((scene) => {
      const { options } = scene;
      if (!options.debug && !options.onDebugInfo) return undefined;
      const info = debugInfo(scene);
      const panel = options.debug ? showPanel(scene, info) : undefined;
      hooks.guard('onDebugInfo', () => options.onDebugInfo?.(info));
      return () => panel?.remove();
    });
  },
};
