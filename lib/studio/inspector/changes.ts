// How a field's settings change when it gains or loses an ability.

import type { Settings } from '../api';
import { startInBox, startLevel, startOnText, startOutput } from '../defaults/start';
import type { Look, Survey } from '../defaults/survey';
import { listOf, type Ability, type Catalogue, type Control } from './abilities';
import type { Entry } from './entries';

/** A field's shape, as it is seen. A field that lies on none has none. */
export type Sight = { look: Look; survey: Survey } | undefined;

const isGiven = (settings: Settings, name: string): boolean =>
  Reflect.get(settings, name) !== undefined;

/** What of an ability's first settings a field lacks. Colours of its own count for a scale. */
function lacking(start: Settings = {}, has: Settings): Settings {
  const isColored = isGiven(has, 'scale') || isGiven(has, 'colors');
  const isLacking = (name: string): boolean =>
    name === 'scale' || name === 'colors' ? !isColored : !isGiven(has, name);
  return Object.fromEntries(Object.entries(start).filter(([name]) => isLacking(name)));
}

function withBinding(
  name: string,
  start: Settings | undefined,
  has: Settings,
  sight: Sight,
): Settings {
  let suited: Settings = { ...start, bind: [name] };
  if (sight && name === 'level') suited = startLevel(sight.look, sight.survey);
  if (sight && name === 'text') suited = startOnText(sight.look, sight.survey);
  const others = listOf(has.bind).filter((each) => each !== 'none');
  const bind = [...new Set([...others, ...listOf(suited.bind)])];
  // A field that is there already stays on its shapes.
  const shape = Object.keys(has).length > 0 ? has.shape : suited.shape;
  return { ...lacking(suited, has), ...(suited.shape && { shape }), bind };
}

/** What to change in a field, so that it has one more ability. */
export function gaining(ability: Ability, has: Settings, sight: Sight): Settings {
  if (ability.sort === 'binding') return withBinding(ability.name, ability.start, has, sight);
  const start = lacking(ability.start, has);
  if (ability.sort === 'note') return start;
  const box =
    sight && !ability.isOnShapes ? startInBox(sight.look, sight.survey, ability.like) : {};
  return { ...start, ...lacking(box, has), control: ability.name };
}

/** The first settings of a new field. With no ability it is a plain output. */
export function starting(ability: Ability | undefined, sight: NonNullable<Sight>): Settings {
  const { look, survey } = sight;
  if (!ability) return startOutput(look, survey);
  const settings = gaining(ability, {}, sight);
  if (ability.sort !== 'note') return settings;
  // The field has no value yet, so a tooltip starts with what its shape is called.
  const words = ability.name === 'tooltip' && (look.caption ?? look.ownName);
  const bind = settings.scale ? ['fill'] : ['none'];
  return { ...settings, bind, ...(words && { tooltip: words.replaceAll('{', '{{') }) };
}

/** A change, with the unsetting of what was read before it and is not after. */
export function dropping(before: Settings, change: Settings, catalogue: Catalogue): Settings {
  const stillRead = catalogue.readBy({ ...before, ...change });
  const unread = catalogue.readBy(before).filter((name) => !stillRead.includes(name));
  return { ...Object.fromEntries(unread.map((name) => [name, undefined])), ...change };
}

/** What to change in a field, so that it loses a binding or a note. */
export function losing({ sort, name }: Ability, entry: Entry, catalogue: Catalogue): Settings {
  const { settings, isDrawn } = entry;
  // Only a value outranks what the drawing says.
  if (sort === 'note') return { [name]: isDrawn && name !== 'link' ? false : undefined };
  const bind = listOf(settings.bind);
  const before = { ...settings, bind: [...bind, name] };
  return dropping(before, { bind: bind.filter((each) => each !== name) }, catalogue);
}

/** Whether a field has a binding or a note. A control that has colours shows their `fill` as its own. */
export function hasAbility(
  settings: Settings,
  { sort, name }: Ability,
  control?: Control,
): boolean {
  if (sort === 'note') return (Reflect.get(settings, name) ?? false) !== false;
  const bind = listOf(settings.bind);
  if (name !== 'fill') return bind.includes(name);
  const paintsOther = bind.includes('stroke') || bind.includes('color');
  const isImplied = Boolean(settings.scale ?? settings.colors) && !paintsOther;
  return !control?.settings.includes('colors') && (bind.includes(name) || isImplied);
}
