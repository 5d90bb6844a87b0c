// Works out what the legends say, from the settings that colour the fields.

import { groupBy, max } from 'underscore';
import { addTo } from '../../base/add-to';
import type { Field } from '../../models/diagram/field';
import type { Fields } from '../../models/diagram/fields';
import { plainNumber } from '../../models/diagram/numbers';
import type { Option } from '../../models/diagram/written';
import { colorFor, isColor } from '../../views/colors';
import { written } from './written';

export interface Swatch {
  paint: string;
  label: string;
}

/** One legend. */
export interface Key {
  title: string;
  /** Colours that blend, and the labels of the start, the middle and the end. */
  ramp?: { colors: string[]; labels: string[] };
  swatches: Swatch[];
  /** How strongly the colours show, from 0 to 1. */
  strength: number;
}

/** A colour that stands for many values names this many. */
const MOST_NAMED = 3;

/** The most of some fields that are alike in one respect. */
function mostAlike(fields: Field[], respect: (field: Field) => string): Field[] {
  return max(Object.values(groupBy(fields, respect)), 'length') as Field[];
}

/** A table has one legend, and so have fields whose legends would be the same. */
export function keysFor(
  all: Iterable<Field>,
  collection: Fields,
  strengthOf: (field: Field) => number,
): Key[] {
  const groups = new Map<string | Field, Field[]>();
  for (const field of all) {
    if (field.attributes.legend) addTo(groups, field.attributes.table ?? field, field);
  }
  const keys = [...groups.values()].map((fields) => keyFor(fields, collection, strengthOf));
  const filled = keys.filter(({ ramp, swatches }) => ramp ?? swatches.length > 0);
  return [...new Map(filled.map((key) => [JSON.stringify(key), key])).values()];
}

function keyFor(all: Field[], collection: Fields, strengthOf: (field: Field) => number): Key {
  const fields = mostAlike(all, ({ attributes }) =>
    JSON.stringify([attributes.scale, attributes.colors]),
  );
  const first = fields[0]!;
  const { legend, unit, format, scale, colors } = first.attributes;
  const name = legend === true ? first.label() : String(legend);
  const title = unit ? `${name} (${unit})` : name;
  const write = (value: unknown): string => written(value, collection, format);
  const key: Key = { title, swatches: [], strength: 1 };

  const isPainted = (field: Field): boolean =>
    colorFor(field, field.attributes.value) !== undefined;
  const painted = fields.find(isPainted);
  if (painted?.attributes.bind?.includes('fill')) key.strength = strengthOf(painted);
  const hasNothingYet = first.attributes.table && !painted;
  if (scale?.length && !hasNothingYet) Object.assign(key, rampFor(fields, scale, write));
  else if (colors && !scale?.length) key.swatches = swatchesFor(fields, colors, write);

  const empty = all.find((field) => field.attributes.emptyPaint && !isPainted(field));
  const label = collection.language.texts.noData;
  if (empty) key.swatches.push({ paint: empty.attributes.emptyPaint!, label });
  return key;
}

type Write = (value: unknown) => string;

function rampFor(fields: Field[], colors: string[], write: Write): Partial<Key> {
  if (!colors.every(isColor)) return {};
  const alike = mostAlike(fields, ({ attributes: { min, max } }) => `${min} ${max}`);
  // Where each row has a range of its own, a colour is a share of that.
  if (alike.length * 2 <= fields.length) return { ramp: { colors, labels: ['0%', '50%', '100%'] } };
  const { min: least = 0, max: most = 100 } = alike[0]!.attributes;
  const [from, to] = [Number(least), Number(most)];
  if (from === to) return { swatches: [{ paint: colors[0]!, label: write(from) }] };
  return { ramp: { colors, labels: [from, (from + to) / 2, to].map(write) } };
}

function swatchesFor(fields: Field[], all: Option[], write: Write): Swatch[] {
  const colors = all.filter(({ label }) => isColor(label));
  const startOf = ({ value }: Option): number | undefined => plainNumber(String(value));
  const steps = colors.filter((each) => startOf(each) !== undefined);
  steps.sort((one, other) => startOf(one)! - startOf(other)!);
  const starts = steps.map((each) => startOf(each)!);
  // Numbers such as 0, 1 and 2 may stand for states, with nothing between them.
  const values = fields.map(({ attributes }) => attributes.value).filter((value) => value !== '');
  const areStates =
    starts.every((start, at) => start === Math.round(starts[0]!) + at) &&
    values.every((value) => starts.includes(Number(value)));
  const ranges = steps.map(({ label: paint }, at) => {
    const [from, to] = [write(starts[at]), write(starts[at + 1])];
    if (areStates) return { paint, label: from };
    return { paint, label: to ? `${from} – ${to}` : `≥ ${from}` };
  });

  const { states = [], options = states } = fields[0]!.attributes;
  const names = new Map<string, string[]>();
  for (const { value, label: paint } of colors.filter((each) => startOf(each) === undefined)) {
    addTo(names, paint, options.find((each) => each.value === value)?.label ?? String(value));
  }
  const named = [...names].map(([paint, each]) => {
    const more = each.length > MOST_NAMED ? ', …' : '';
    return { paint, label: each.slice(0, MOST_NAMED).join(', ') + more };
  });
  return [...ranges, ...named];
}
