import { addTo } from '../../../base/add-to';
import { SvgWireError } from '../../../base/errors';
import type { Drawing } from '../../../drawing/load';
import { propertyOf, type Shape } from '../../../drawing/names/shapes';
import { flag } from '../../../models/diagram/settings';
import type { DiagramOptions } from '../options';
import type { FieldPlan, Report } from './plan';

const settingOf = (shape: Shape, name: string): string | null =>
  propertyOf(shape, `data-${name}`) ?? shape.properties?.get(name) ?? null;

/** Whether one shape of a choice cannot be chosen, as a seat that is taken. */
export const isUnavailable = (shape: Shape): boolean => flag(settingOf(shape, 'disabled'));

/**
 * Gives each choice one shape per option. They are the shapes that its `options` or `shape` name,
 * those whose own `choice` setting names it, or else the named shapes inside its group.
 */
export function planChoice(
  plans: Map<string, FieldPlan>,
  drawing: Drawing,
  { patterns }: DiagramOptions,
  report: Report,
): void {
  const members = new Map<string, Shape[]>();
  const mayHave = drawing.mode === 'data-id' || drawing.root.querySelector('[data-choice]');
  for (const shape of mayHave ? drawing.shapes.all : []) {
    const name = settingOf(shape, 'choice');
    if (!name) continue;
    addTo(members, name, shape);
    if (patterns?.length !== 0 && !plans.has(`input:${name}`)) {
      plans.set(`input:${name}`, {
        name,
        type: 'input',
        settings: { control: 'choice' },
        shapes: [],
      });
    }
    const settings = plans.get(`input:${name}`)?.settings ?? {};
    for (const key of ['multiple', 'required'] as const) {
      if (flag(settingOf(shape, key))) settings[key] ??= true;
    }
  }

  for (const plan of plans.values()) {
    const { name, settings } = plan;
    if (settings.control !== 'choice') continue;
    const [group, second] = plan.shapes;
    const inside = second
      ? plan.shapes
      : (members.get(name) ?? (group ? namedInside(group.element, drawing) : []));
    const options =
      settings.options ??
      inside.map((shape) => {
        const value = drawing.shapes.nameOf(shape);
        return { value, label: settingOf(shape, 'label') || value };
      });
    plan.shapes = [];
    settings.options = options.filter(({ value }) => {
      const shape = drawing.shapes.named(String(value));
      return shape ? plan.shapes.push(shape) : missing(name, `named “${value}”`, report);
    });
    if (options.length === 0) missing(name, 'to choose from', report);
  }
}

function missing(field: string, what: string, report: Report): void {
  const message = `The choice “${field}” found no shape ${what}. Name each of its shapes.`;
  report(new SvgWireError('shape-not-found', message, { field }));
}

/** The outermost named shapes in a group. Text is a caption, not an option. */
function namedInside(group: Element, drawing: Drawing): Shape[] {
  if (group.closest('text')) return [];
  return [...group.children].flatMap((child) => {
    const shape = drawing.shapes.of(child);
    return shape?.names.length && child.localName !== 'text' ? shape : namedInside(child, drawing);
  });
}
