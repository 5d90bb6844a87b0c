import { lastOf } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import type { Drawing } from '../../../drawing/load';
import type { FieldMapping, FieldType } from '../../../drawing/names/patterns';
import type { Shape } from '../../../drawing/names/shapes';
import { CONTROLS, isSetting, readSettings, type Settings } from '../../../models/diagram/settings';
import { completeInput, splitKey, typeOf } from '../../../models/diagram/spec';
import type { DiagramOptions, FieldOptions } from '../options';
import { planChoice } from './choice';

/** A field to make, and the shapes to make it on. */
export interface FieldPlan {
  name: string;
  type: FieldType;
  settings: Settings;
  shapes: Shape[];
  mapping?: FieldMapping;
  onClick?: FieldOptions['onClick'];
}

export type Report = (problem: SvgWireError) => void;

type Written = [string, unknown][];

function addSetting(written: Written, key: string, value: string | null): void {
  const name = key.toLowerCase().replace(/^data-/, '');
  // Other programs give "type" meanings of their own.
  if (isSetting(name) && (name !== 'type' || /^(in|out)put$/.test(value ?? '')))
    written.push([name, value]);
}

/** The settings on a shape: its `data-*` attributes, and what draw.io's Edit Data holds. */
function writtenOn({ element, properties }: Shape): Written {
  const written: Written = [];
  if (properties) {
    for (const [key, value] of properties)
      if (!key.startsWith('data-')) addSetting(written, key, value);
    for (const [key, value] of properties)
      if (key.startsWith('data-')) addSetting(written, key, value);
  }
  for (const key of element.getAttributeNames()) {
    if (key.startsWith('data-') && !properties?.has(key.slice(5)))
      addSetting(written, key, element.getAttribute(key));
  }
  return written;
}

/** Works out a drawing's fields from its names, its shapes' settings and the `fields` option. */
export function planFields(drawing: Drawing, options: DiagramOptions, report: Report): FieldPlan[] {
  const plans = new Map<string, FieldPlan>();
  const planned = new Set<Shape>();
  const add = (name: string, type: FieldType, shape: Shape, own: Settings): FieldPlan => {
    const id = `${type}:${name}`;
    let plan = plans.get(id);
    if (plan) plan.settings = { ...own, ...plan.settings };
    else plans.set(id, (plan = { name, type, settings: own, shapes: [] }));
    // Tools often give a group and the one shape in it the same name.
    if (!lastOf(plan.shapes)?.element.contains(shape.element)) plan.shapes.push(shape);
    planned.add(shape);
    return plan;
  };

  for (const { shape, mapping } of drawing.matches) {
    const { name, type } = mapping;
    add(name, type, shape, readSettings(name, writtenOn(shape), report)).mapping ??= mapping;
  }
  for (const shape of selfDeclared(drawing, options)) {
    if (planned.has(shape)) continue;
    const { element, names } = shape;
    const name = names[0]?.value ?? element.getAttribute('aria-label') ?? `button${plans.size + 1}`;
    const own = readSettings(name, writtenOn(shape), report);
    if (isToggle(element)) own.control ??= 'toggle';
    add(name, typeOf(own), shape, own);
  }

  for (const [key, given] of Object.entries(options.fields ?? {})) {
    const isName = plans.has(`input:${key}`) || plans.has(`output:${key}`);
    const { name, type } = isName ? { name: key, type: undefined } : splitKey(key);
    const extra = planField(name, { type, ...given }, report);
    const { settings, onClick } = extra;
    const [input, output] = [plans.get(`input:${name}`), plans.get(`output:${name}`)];
    const wanted = settings.type ?? (input && output ? extra.type : undefined);
    const existing = wanted ? plans.get(`${wanted}:${name}`) : (input ?? output);
    const shapes = shapesFor(name, settings, existing, drawing, report);
    if (existing) {
      Object.assign(existing, { shapes, onClick, settings: { ...existing.settings, ...settings } });
    } else if (
      shapes.length > 0 ||
      settings.shape ||
      settings.formula ||
      settings.control === 'choice'
    ) {
      const own =
        shapes[0] && !planned.has(shapes[0]) && readSettings(name, writtenOn(shapes[0]), report);
      const plan = { ...extra, shapes, settings: { ...own, ...settings } };
      plans.set(`${plan.type}:${name}`, plan);
    }
  }

  planChoice(plans, drawing, options, report);
  for (const plan of plans.values()) complete(plan, report);
  return [...plans.values()];
}

/** The plan for settings from code, with no shapes yet. */
export function planField(
  name: string,
  { onClick, ...given }: FieldOptions,
  report: Report,
): FieldPlan {
  const settings = readSettings(name, Object.entries(given), report);
  return { name, type: typeOf(settings), settings, shapes: [], onClick };
}

const isToggle = (element: Element): boolean =>
  element.hasAttribute('aria-pressed') && element.getAttribute('role') === 'button';

/** Shapes that say what they are by their settings or their role, whatever their names. */
function selfDeclared({ root, shapes }: Drawing, { patterns }: DiagramOptions): Shape[] {
  const bySettings = patterns?.length !== 0;
  const telling = '[aria-pressed],[data-control],[data-formula]';
  const marked = new Set([root, ...root.querySelectorAll(telling)]);
  const declares = ([name, value]: Written[number]): boolean =>
    name === 'formula'
      ? value !== ''
      : name === 'control' && CONTROLS.some((each) => each === String(value).toLowerCase());
  return shapes.all.filter(
    (shape) =>
      (shape.properties || marked.has(shape.element)) &&
      (isToggle(shape.element) || (bySettings && writtenOn(shape).some(declares))),
  );
}

function shapesFor(
  name: string,
  { shape, formula, control }: Settings,
  existing: FieldPlan | undefined,
  { shapes }: Drawing,
  report: Report,
): Shape[] {
  if (existing && !shape) return existing.shapes;
  return (shape ?? [name]).flatMap((each) => {
    const found = shapes.named(each);
    // A formula may be a step on the way to another, and a choice is made of its options.
    if (!found && (shape || !(formula || control === 'choice'))) {
      const message = `The settings for “${name}” found no shape named “${each}”. Check the name, or name a shape so.`;
      report(new SvgWireError('shape-not-found', message, { field: name }));
    }
    return found ?? [];
  });
}

/** Fills in what follows from the other settings. */
export function complete(
  { name, type, settings, mapping, onClick, shapes: [shape] }: FieldPlan,
  report: Report,
): void {
  if (shape && type === 'input' && isToggle(shape.element)) {
    settings.control ??= 'toggle';
    settings.value ??= shape.element.getAttribute('aria-pressed') === 'true';
  }
  if (settings.colors || settings.scale) {
    const paints = settings.bind?.some((each) => each === 'fill' || each === 'stroke');
    if (!paints) settings.bind = [...(settings.bind ?? []), 'fill'];
  }
  if (type !== 'input') return;
  if (onClick && !mapping && !settings.states && !settings.options) settings.control ??= 'button';
  completeInput({ name, type, settings }, report);
}
