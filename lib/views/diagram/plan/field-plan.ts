import { htmlPart } from '../../../drawing/isolate/html-part';
import type { Shape } from '../../../drawing/names/shapes';
import { purifyPart } from '../../../drawing/parts';
import { readSettings, type SettingsContext } from '../../../models/diagram/settings';
import { completeInput, typeOf } from '../../../models/diagram/spec';
import type { FieldPlan } from '../contract';
import { useCopiesPart } from '../layout/use-copies-part';
import type { FieldOptions } from '../options';
import { isToggle } from './written';

/** The plan for settings from code, as they were given and with no shapes. */
export function startPlan(
  name: string,
  options: FieldOptions,
  context: SettingsContext,
): FieldPlan {
  const { onClick, ...given } = options;
  const settings = readSettings(name, Object.entries(given), context);
  return { name, type: typeOf(settings), settings, shapes: [], onClick };
}

/** Fills in what follows from the other settings. */
export function completePlan(plan: FieldPlan, context: SettingsContext): void {
  // The layout cannot wait for this code.
  if (plan.shapes.some(({ isReused }) => isReused)) useCopiesPart.get();
  const { type, settings, mapping, onClick } = plan;
  const [shape] = plan.shapes;
  if (shape && type === 'input' && isToggle(shape.element)) {
    settings.control ??= 'toggle';
    settings.value ??= shape.element.getAttribute('aria-pressed') === 'true';
  }
  if (settings.colors || settings.scale) {
    const paints = settings.bind?.some((each) => ['fill', 'stroke', 'color'].includes(each));
    if (!paints) settings.bind = [...(settings.bind ?? []), 'fill'];
  }
  // So that the HTML is there as soon as the diagram is ready.
  if (settings.control === 'html') {
    for (const part of [htmlPart, purifyPart]) part.get('The control “html”');
  }
  if (type !== 'input') return;
  if (onClick && !mapping && !settings.states && !settings.options) settings.control ??= 'button';
  completeInput(plan, context);
}

/** The whole plan for a field that code adds. */
export function planAddedField(
  name: string,
  options: FieldOptions,
  shapes: Shape[],
  context: SettingsContext,
): FieldPlan {
  const plan = { ...startPlan(name, options, context), shapes };
  completePlan(plan, context);
  return plan;
}
