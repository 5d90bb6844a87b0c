// Puts a fed value on a shape. A field is fed by its name, so the value gets a field of that name,
// and any other field that shows it has that name as its formula.

import type { Field, Settings } from '../../api';
import { freeName } from '../../defaults/names';
import { readingIn } from '../../defaults/wording';
import { keyOf } from '../../models/work';
import type { Stage } from '../../stage/stage';
import type { Needs } from '../needs';
import { bindingFor, type Look } from './binding';
import type { Reading } from './readings';

const inFormula = (name: string): string =>
  /^[\p{L}_][\p{L}\d_]*$/u.test(name) ? name : `[${name.replaceAll(']', ']]')}]`;

function lookOf(stage: Stage, name: string): Look {
  const { body, outline, overlays, images, lines, texts } = SvgWire.anatomyOf(
    stage.shape(name)!,
    stage.scene!.stage,
  );
  const isFigure = [body, outline, overlays, images].some((pieces) => pieces.length > 0);
  const wording = texts
    .map(({ element }) => element.textContent)
    .join(' ')
    .trim();
  const drawn = wording ? readingIn(wording) : undefined;
  const kind = isFigure ? 'figure' : lines.length > 0 ? 'line' : 'text';
  return { kind, showsValue: Boolean(drawn), unit: drawn?.unit };
}

/** An output on the shape that nothing gives a value yet. It keeps the look that it has. */
function idleOutput(
  { diagram }: Stage,
  shape: string,
  fed: ReadonlySet<string>,
): Field | undefined {
  const element = diagram.shape(shape)!;
  return diagram.fields.where({ type: 'output' }).find((field) => {
    const { name, formula, table } = field.attributes;
    return !formula && !table && !fed.has(name) && diagram.shapesOf(field).includes(element);
  });
}

/** `fed` are the names of all the values in the feed. */
export function feedShape(
  { work, stage }: Needs,
  reading: Reading,
  shape: string,
  fed: ReadonlySet<string>,
): void {
  const { name } = reading;
  const { diagram } = stage;
  const fields = { ...work.state.fields };
  const source = diagram.fields.named(name);
  const idle = idleOutput(stage, shape, fed);
  const formula = inFormula(name);
  if (source?.get('formula')) {
    throw new Error(`The field “${name}” has a formula, so it cannot be fed. Rename that field.`);
  }
  if (source && !idle && diagram.shapesOf(source).includes(diagram.shape(shape)!)) return;

  if (idle) {
    fields[keyOf(idle)] = { ...fields[keyOf(idle)], formula };
    if (!source) fields[`output:${name}`] = { shape, bind: 'none' };
  } else {
    const settings: Settings = { shape, ...bindingFor(reading, lookOf(stage, shape)) };
    const own = source
      ? freeName([reading.label], [...diagram.fields.pluck('name'), ...fed])
      : name;
    fields[`output:${own}`] = source ? { ...settings, formula } : settings;
  }
  work.edit({ fields });
}
