import type { Drawing } from '../../../drawing/load';
import { propertyOf, type Shape } from '../../../drawing/names/shapes';
import { readFlag } from '../../../models/diagram/written';

/** The shapes whose own setting `choice` has one name, and what any of them says of the whole. */
interface DrawnChoice {
  members: Shape[];
  flags: { multiple?: true; required?: true };
}

export const settingOf = (shape: Shape, name: string): string | null =>
  propertyOf(shape, `data-${name}`) ?? shape.properties?.get(name) ?? null;

export function findChoices(drawing: Drawing): Map<string, DrawnChoice> {
  const choices = new Map<string, DrawnChoice>();
  const mayHaveAny = drawing.mode === 'data-id' || drawing.root.querySelector('[data-choice]');
  if (!mayHaveAny) return choices;
  for (const shape of drawing.shapes.all) {
    const name = settingOf(shape, 'choice');
    if (!name) continue;
    if (!choices.has(name)) choices.set(name, { members: [], flags: {} });
    const { members, flags } = choices.get(name)!;
    members.push(shape);
    for (const flag of ['multiple', 'required'] as const) {
      if (readFlag(settingOf(shape, flag))) flags[flag] = true;
    }
  }
  return choices;
}
