import type { Place, Settings } from '../api';
import { liquidFor, liquidIn } from '../defaults/liquid';
import { labelFor, namesFor, readingOn } from '../defaults/start';
import type { Look, Survey } from '../defaults/survey';
import type { Ability } from './abilities';
import { starting } from './changes';

export interface NewField {
  /** The texts to name it from, the best first. */
  names: (string | undefined)[];
  settings: Settings;
  /** A place that it is to lie on, where nothing that was drawn will do. */
  place?: Place;
  /** The drawn text that it takes over, to go on showing in Design. */
  trial?: number | string;
}

function fieldOn(look: Look, ability: Ability | undefined, survey: Survey): NewField {
  const settings = { shape: look.name, ...labelFor(look), ...starting(ability, { look, survey }) };
  const reading = readingOn(look);
  const drawn = reading ? reading.value : look.label?.wording;
  const trial = String(settings.bind) === 'text' ? drawn : undefined;
  return { names: [...namesFor(look), ability?.label ?? 'result'], settings, trial };
}

function gaugeOn(clicked: Look, level: Ability, survey: Survey): NewField {
  const look = liquidIn(clicked, survey) ?? clicked;
  const field = fieldOn(look, level, survey);
  const added = liquidFor(look, survey);
  const names = [look.ownName, ...namesFor(clicked), level.label];
  return { names, place: added?.place, settings: { ...field.settings, ...added?.settings } };
}

/** The fields that give these shapes an ability: one for each, or one choice among them all. */
export function newFields(
  shapes: readonly string[],
  ability: Ability | undefined,
  survey: Survey,
): NewField[] {
  const looks = survey.looksAt(shapes);
  if (ability?.sort === 'control' && ability.like === 'choice' && looks.length > 1) {
    const start = starting(ability, { look: looks[0]!, survey });
    return [
      { names: [ability.label], settings: { shape: looks.map(({ name }) => name), ...start } },
    ];
  }
  // draw.io writes every caption apart from its box. Elsewhere an output is meant for the text itself.
  const meansBox = ability
    ? ability.sort === 'control'
    : survey.scene.drawing.exporter.name === 'drawio';
  if (meansBox) return looks.map((look) => fieldOn(survey.holderOf(look) ?? look, ability, survey));
  const isGauge = ability?.sort === 'binding' && ability.name === 'level';
  return looks.map((look) =>
    isGauge ? gaugeOn(look, ability, survey) : fieldOn(look, ability, survey),
  );
}
