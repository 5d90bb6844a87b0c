// Many drawings name no shapes, and only write on them. A key that is written on a shape means it.
// So does one that a shape is described by, as the regions of a map are.

import { once } from 'underscore';
import type { Diagram } from '../../api';
import { areaOf, holdsMiddleOf, type Sides } from '../../defaults/boxes';
import { boxOf, NOT_DRAWN, textsIn, wordingOf, type DrawnText } from '../../defaults/measure';
import { isMadeUp } from '../../defaults/names';

export type Match = Record<string, string>;

/** Gives the shapes of some keys. `taken` are the names of shapes that have a row already. */
export type LabelMatcher = (keys: readonly string[], taken: readonly string[]) => Match;

const FIGURES = 'rect,circle,ellipse,polygon,path';
const DESCRIPTIONS = ['aria-label', 'data-name', 'title'];
/** Inkscape describes the text that it turns into outlines, and leaves its font on it. */
const LETTERS = 'text,[style*="font-"]';

/** Without case, accents, spaces and signs. Numbers stay apart, so 1.1 is not 11. */
const spelled = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(\d)[^\p{L}\d]+(?=\d)/gu, '$1.')
    .replace(/[^\p{L}\d.]|\.(?!\d)/gu, '');

const isOwnName = (name: string): boolean => /^\d+$/.test(name) || !isMadeUp(name);

function covers(figure: SVGGeometryElement, { left, top, right, bottom }: Sides): boolean {
  const isOpen = figure.matches('path:not([d*=z i])') && getComputedStyle(figure).fill === 'none';
  const toOwn = figure.getScreenCTM()?.inverse();
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  // Firefox and older Chrome take no DOMPoint here.
  const middle = Object.assign(figure.ownerSVGElement!.createSVGPoint(), { x, y });
  return !isOpen && toOwn !== undefined && figure.isPointInFill(middle.matrixTransform(toOwn));
}

function descriptionsOf(element: Element): (string | null | undefined)[] {
  const title = element.querySelector(':scope > title')?.textContent;
  return [title, ...DESCRIPTIONS.map((name) => element.getAttribute(name))];
}

/** A room's name often has its area or its use on the next line. */
function firstLineOf({ element }: DrawnText): string | undefined {
  const copy = element.cloneNode(true) as Element;
  for (const start of copy.querySelectorAll('br,div,p,tspan[x]')) start.before('\0');
  return wordingOf(copy)
    .split('\0')
    .find((line) => line.trim());
}

/** Finds things by any of their wordings. The index is made when it is first needed. */
function finder<Item>(
  items: () => Iterable<Item>,
  wordingsOf: (item: Item) => (string | null | undefined)[],
): (key: string) => Item[] {
  const index = once(() => {
    const byWords = new Map<string, Item[]>();
    for (const item of items()) {
      const spellings = wordingsOf(item).map((wording) => spelled(wording ?? ''));
      for (const words of new Set(spellings)) {
        if (!words) continue;
        if (!byWords.has(words)) byWords.set(words, []);
        byWords.get(words)!.push(item);
      }
    }
    return byWords;
  });
  return (key) => index().get(spelled(key)) ?? [];
}

/** It measures the screen, so it lasts only until the view moves. */
export function labelMatcher(diagram: Diagram): LabelMatcher {
  const root = diagram.svg!;
  let figures: [SVGGeometryElement, Sides][] | undefined;

  const texts = once(() => textsIn(root));
  const labelsFor = finder(texts, ({ wording }) => [wording]);
  const labelsStarting = finder(texts, (text) => [firstLineOf(text)]);
  const describedAs = finder(() => root.querySelectorAll(`g,${FIGURES}`), descriptionsOf);

  /** The smallest figure behind a label that is more than a backing for its letters. */
  function shapeBehind({ box, line }: DrawnText): string | undefined {
    figures ??= [...root.querySelectorAll<SVGGeometryElement>(FIGURES)]
      .filter((figure) => !figure.closest(NOT_DRAWN))
      .map((figure): [SVGGeometryElement, Sides] => [figure, boxOf(figure)])
      .sort(([, one], [, other]) => areaOf(one) - areaOf(other));
    const isRoomy = (frame: Sides): boolean => frame.bottom - frame.top > line * 1.3;
    const behind = figures
      .filter(([each, frame]) => holdsMiddleOf(frame, box) && isRoomy(frame) && covers(each, box))
      .map(([each, frame]) => ({ name: diagram.nameOf(each) ?? '', area: areaOf(frame) }))
      .filter(({ area }) => area <= areaOf(boxOf(root)) / 2);
    // Plans often have a named room laid over the one that is drawn.
    const named = behind.find(({ name, area }) => area < behind[0]!.area * 2 && isOwnName(name));
    return (named ?? behind[0])?.name;
  }

  function shapesFor(key: string): string[] {
    const described = describedAs(key).filter(
      (each) => !each.matches(LETTERS) && !each.closest(NOT_DRAWN),
    );
    if (described.length > 0) return described.flatMap((each) => diagram.nameOf(each) ?? []);
    const whole = labelsFor(key).flatMap((text) => shapeBehind(text) ?? []);
    if (whole.length > 0) return whole;
    return labelsStarting(key).flatMap((text) => shapeBehind(text) ?? []);
  }

  return (keys, taken) => {
    const claims = new Map<string, string[]>();
    for (const key of keys) {
      const [shape, other] = new Set(shapesFor(key));
      if (shape !== undefined && other === undefined) {
        claims.set(shape, [...(claims.get(shape) ?? []), key]);
      }
    }
    for (const shape of taken) claims.delete(shape);
    // A figure behind the labels of two rows is a frame around them, and is neither's.
    const own = [...claims].filter(([, claimants]) => new Set(claimants.map(spelled)).size === 1);
    return Object.fromEntries(own.flatMap(([shape, all]) => all.map((key) => [key, shape])));
  };
}
