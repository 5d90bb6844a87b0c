import { colorsEditor } from '../colors/colors-editor';
import { DEFAULT_SCALE, scaleEditor } from '../colors/scale-editor';
import { thresholdsEditor, type Threshold } from '../colors/thresholds-editor';
import { rangeOf } from '../trials';
import { grouped, type Widget } from './row';

const listIn = <Item>(value: unknown): Item[] | undefined =>
  Array.isArray(value) ? value : undefined;

/** The setting `scale` is edited with `colors`, since a field has one or the other. */
export const scale: Widget = (row) => {
  const { entries, editor } = row.card;
  const { settings } = entries[0]!;
  const given = {
    scale: listIn<string>(settings.scale),
    colors: listIn<Threshold>(settings.colors),
  };
  if (row.setting.name !== 'scale') {
    return grouped(row, scaleEditor(listIn<string>(row.value) ?? DEFAULT_SCALE, row.type));
  }
  return colorsEditor(given, {
    range: () => rangeOf(entries[0]!.settings),
    onChange: (coloring) => editor.type(entries, coloring as typeof settings),
  });
};

export const colors: Widget = (row) =>
  grouped(row, thresholdsEditor(listIn(row.value) ?? [], row.type));
