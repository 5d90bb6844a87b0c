import { SvgWireError } from '../../../base/errors';
import type { Drawing } from '../../../drawing/load';
import type { Shape } from '../../../drawing/names/shapes';
import { readFlag, type Option } from '../../../models/diagram/written';
import type { FieldPlan } from '../contract';
import { settingOf } from './choice';

/**
 * Gives a choice one shape per option, in the same order. They are the shapes that its `options` or
 * `shape` name, its `members`, or else the named shapes inside its group.
 */
export function giveShapesToChoice(
  plan: FieldPlan,
  members: Shape[] | undefined,
  drawing: Drawing,
  warn: (problem: SvgWireError) => void,
): void {
  const { name, settings } = plan;
  const warnOfNoShape = (which: string): void => {
    const message = `The choice “${name}” found no shape ${which}. Name each of its shapes.`;
    warn(new SvgWireError('shape-not-found', message, { field: name }));
  };
  const wanted =
    settings.options ??
    candidatesFor(plan, members, drawing).map((each) => optionFor(each, drawing));
  if (wanted.length === 0) warnOfNoShape('to choose from');

  plan.shapes = [];
  settings.options = [];
  for (const option of wanted) {
    const shape = drawing.shapes.named(String(option.value));
    if (!shape) {
      warnOfNoShape(`named “${option.value}”`);
      continue;
    }
    const isTaken = readFlag(settingOf(shape, 'disabled'));
    plan.shapes.push(shape);
    settings.options.push(isTaken ? { ...option, disabled: true } : option);
  }
}

function candidatesFor(
  { shapes }: FieldPlan,
  members: Shape[] | undefined,
  drawing: Drawing,
): Shape[] {
  if (shapes.length > 1) return shapes;
  const [group] = shapes;
  return members ?? (group ? namedInside(group.element, drawing) : []);
}

function optionFor(shape: Shape, { shapes }: Drawing): Option {
  const value = shapes.nameOf(shape);
  return { value, label: settingOf(shape, 'label') || value };
}

/** The outermost named shapes in a group. Text is a caption, not an option. */
function namedInside(group: Element, drawing: Drawing): Shape[] {
  if (group.closest('text')) return [];
  return [...group.children].flatMap((child) => {
    const shape = drawing.shapes.of(child);
    return shape?.names.length && child.localName !== 'text' ? shape : namedInside(child, drawing);
  });
}
