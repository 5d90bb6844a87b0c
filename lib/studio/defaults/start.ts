// The settings that a field starts with, so that it suits the shape that it lies on.

import type { Settings } from '../api';
import { heightOf, insetOf, padded, widthOf, type Sides } from './boxes';
import { fillingOf } from './liquid';
import { isTurned } from './measure';
import { roomBeside, roomOver } from './room';
import type { Look, Survey } from './survey';
import { narrowsUpwards } from './vessel';
import { readingIn, subjectOf, type Reading } from './wording';

/** What an output says in place of the drawn text, which would pass for its value. */
const NO_VALUE = '–';
/** In lines. A box of one line does not fill a shape that is higher. */
const HIGHEST_FILLED = 6;
const UNDER = [105, 0, -75, 0];

/** The value that is drawn on a shape. Outlined text that is all there is counts as one. */
export function readingOn({ label, isText }: Look): Reading | undefined {
  if (label?.wording) return readingIn(label.wording);
  return isText ? {} : undefined;
}

/** The texts to name a field from, the best first. */
export const namesFor = ({ ownName, caption, groupName }: Look): (string | undefined)[] => [
  ownName,
  caption,
  groupName,
];

/** What a screen reader is told of a field is what others read beside it. */
export function labelFor({ caption, label }: Look): Settings {
  const isOwn = caption !== undefined && caption === label?.wording;
  return isOwn && caption.length <= 80 ? { label: subjectOf(caption) } : {};
}

function withTwins(look: Look, survey: Survey): Settings['shape'] {
  const twins = survey.twinsOf(look);
  return twins.length > 1 ? twins : look.name;
}

function boxFor(look: Look, survey: Survey, kind: string): Sides | undefined {
  const { frame, label, line, isText } = look;
  // These have no background, so a drawn value would show through them.
  const isClear = kind === 'range' || kind === 'checkbox';
  const covers = readingOn(look) && !isClear;
  if (label && !covers) return roomBeside(survey.surroundingsOf(look));
  if (label && isText) return roomOver(label.box, line);
  const { body, outline, lines } = survey.anatomyOf(look.shape);
  const isLine = lines.length > 0 && body.length + outline.length === 0;
  if (isLine && !label)
    return padded(frame, line * 2.5 - widthOf(frame) / 2, line * 0.8 - heightOf(frame) / 2);
  const isLong = ['textarea', 'html', 'radio'].includes(kind);
  if (label || isLong || heightOf(frame) < line * HIGHEST_FILLED) return undefined;
  const spare = Math.max(line / 2, widthOf(frame) / 2 - line * 5);
  return padded(frame, -Math.min(spare, widthOf(frame) / 2.5), line - heightOf(frame) / 2);
}

/** For a field in a box, which holds this kind of value. */
export function startInBox(look: Look, survey: Survey, kind: string): Settings {
  const { frame } = look;
  const box = widthOf(frame) > 0 && heightOf(frame) > 0 ? boxFor(look, survey, kind) : undefined;
  const reading = kind === 'number' ? readingOn(look) : undefined;
  const { element, parts } = look.shape;
  // The screen's sides are not those of a turned shape, so there the box goes under it all.
  if (!isTurned(parts?.()?.[0] ?? element))
    return { inset: box && insetOf(box, frame), ...reading };
  return { inset: look.label && !readingOn(look) ? UNDER : undefined, ...reading };
}

/** For an output that is written in place of its shape's text. */
export function startOnText(look: Look, survey: Survey): Settings {
  const shape = look.isText ? withTwins(look, survey) : look.name;
  return { shape, bind: ['text'], placeholder: NO_VALUE, unit: readingOn(look)?.unit };
}

/** An output takes over a text or a drawn value. Beside a caption it gets a box. */
export function startOutput(look: Look, survey: Survey): Settings {
  const reading = readingOn(look);
  const isJoined = Boolean(look.shape.members) && !look.shape.properties;
  if (look.ownsLabel && !isJoined && (look.isText || reading)) return startOnText(look, survey);
  return { ...startInBox(look, survey, 'text'), bind: [], unit: reading?.unit };
}

/** A liquid may be drawn part full, and in several layers. */
export function startLevel(look: Look, survey: Survey): Settings {
  const level = { bind: ['level'], min: 0, max: 100 };
  const share = fillingOf(look.frame, survey);
  if (share === undefined) return level;
  const { body, box } = survey.anatomyOf(look.shape);
  const rings = body.flatMap(({ contours }) => contours);
  const filled = narrowsUpwards(rings, box.y, box.height)
    ? undefined
    : Math.round(share * 1000) / 10;
  return { ...level, shape: withTwins(look, survey), filled };
}
