// A mapping with short names and no formulas, which fits a phone at a size that can be read.

import type { Example } from '../mapper/example';

const sample = JSON.stringify({ id: 'A18', name: 'Desk', qty: 2, city: 'Gouda' }, null, 2);
const target = '<Parcel ref="P1"><To>Town</To><Item>Thing</Item><Count>1</Count></Parcel>';
const fields = { id: '@ref', name: 'Item', qty: 'Count', city: 'To' };

export function phoneExample(): Example {
  const mapping = new SvgWire.Mapping({
    source: SvgWire.readSchema(sample),
    target: SvgWire.readSchema(target),
  });
  mapping.source.set({ name: 'order' });
  mapping.target.set({ name: 'parcel' });
  for (const [from, to] of Object.entries(fields)) mapping.connect([from], ['Parcel', to]);
  return { mapping: mapping.toJSON(), sample };
}
