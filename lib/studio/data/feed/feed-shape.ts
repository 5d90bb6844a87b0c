// Puts a fed value on a shape. A field is fed by its name, so the value gets a field of that name,
// and any other field that shows it has that name as its formula.

import type { Field, Settings } from '../../api';
import { heightOf } from '../../defaults/boxes';
import { wordingOf } from '../../defaults/measure';
import { freeName } from '../../defaults/names';
import { readingOn, startLevel, startOnText } from '../../defaults/start';
import { Survey } from '../../defaults/survey';
import { inFormula } from '../../inspector/rename';
import { keyOf, nameIn } from '../../models/work';
import type { Stage } from '../../stage/stage';
import type { Needs } from '../needs';
import { bindingFor, type Target } from './binding';
import { placeAt, type Point } from './feed-place';
import type { Reading } from './readings';

/** A box around a drawn value that is less high than this many lines is only its frame. */
const READOUT_LINES = 3.5;

function targetAt(stage: Stage, name: string): Target {
  const { diagram, scene } = stage;
  const survey = new Survey(scene!, diagram);
  const look = survey.looksAt([name])[0]!;
  const { body, outline, overlays, images, lines } = SvgWire.anatomyOf(look.shape, scene!.stage);
  const isLine = lines.length > 0 && [body, outline, overlays, images].flat().length === 0;
  const asLevel = { shape: look.name, ...startLevel(look, survey) };
  const area = asLevel.filled === undefined ? 'figure' : 'liquid';
  const figure = isLine ? 'line' : area;
  const text = look.ownsLabel ? look.name : look.label && diagram.nameOf(look.label.element);
  // Not the lines that follow, which under a value are often its caption.
  const wording = look.label?.wording && wordingOf(look.label.element);
  const own = { ...look, label: look.label && { ...look.label, wording } };
  const takesText = text && (look.isText || readingOn(own));
  const isReadout = takesText && heightOf(look.frame) < look.line * READOUT_LINES;
  return {
    kind: look.isText || isReadout ? 'text' : figure,
    name: look.ownName,
    asText: takesText ? { ...startOnText(own, survey), shape: text } : undefined,
    asLevel,
    wording,
  };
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

const useOf = ({ shape, bind }: Settings): string => `${shape} ${bind}`;

/** The field that has a value's name, if there is one. It throws if that cannot be fed. */
function sourceOf({ diagram }: Stage, { name }: Reading): Field | undefined {
  const source = diagram.fields.named(name);
  if (source?.get('formula')) {
    throw new Error(`The field “${name}” has a formula, so it cannot be fed. Rename that field.`);
  }
  return source;
}

/** The first field to show a value has its name. Any other reads that one. */
function outputFor(
  stage: Stage,
  reading: Reading,
  settings: Settings,
  fed: ReadonlySet<string>,
): Record<string, Settings> {
  if (!sourceOf(stage, reading)) return { [`output:${reading.name}`]: settings };
  const name = freeName([reading.label], [...stage.diagram.fields.pluck('name'), ...fed]);
  return { [`output:${name}`]: { ...settings, formula: inFormula(reading.name) } };
}

/** Shows a value in a new place, and gives the name of that. */
export function feedPoint(
  { work, stage }: Needs,
  reading: Reading,
  point: Point,
  fed: ReadonlySet<string>,
): string {
  const [shape, place] = placeAt(stage, point);
  const settings = { shape, ...bindingFor(reading, { kind: 'text', asLevel: {}, asText: {} }) };
  work.edit({
    fields: { ...work.state.fields, ...outputFor(stage, reading, settings, fed) },
    places: { ...work.state.places, [shape]: place },
  });
  return shape;
}

/** Gives the shape's name. `fed` are the names of all the values in the feed. */
export function feedShape(
  { work, stage }: Needs,
  reading: Reading,
  shape: string,
  fed: ReadonlySet<string>,
): string {
  const { name } = reading;
  const { diagram } = stage;
  const fields = { ...work.state.fields };
  const source = sourceOf(stage, reading);
  const idle = idleOutput(stage, shape, fed);
  if (source && !idle && diagram.shapesOf(source).includes(diagram.shape(shape)!)) return shape;

  if (idle) {
    fields[keyOf(idle)] = { ...fields[keyOf(idle)], formula: inFormula(name) };
    if (!source) fields[`output:${name}`] = { shape, bind: ['none'] };
  } else {
    const settings: Settings = { shape, ...bindingFor(reading, targetAt(stage, shape)) };
    // Two values cannot drive one shape in one way, so the newer takes the place of the older.
    for (const [key, other] of Object.entries(fields)) {
      if (!fed.has(nameIn(key)) || useOf(other) !== useOf(settings)) continue;
      const isRead = Object.values(fields).some((each) => each.formula?.includes(nameIn(key)));
      if (isRead) fields[key] = { shape, bind: ['none'] };
      else delete fields[key];
    }
    Object.assign(fields, outputFor(stage, reading, settings, fed));
  }
  work.edit({ fields });
  return shape;
}
