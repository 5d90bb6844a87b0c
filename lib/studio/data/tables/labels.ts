// Many drawings name no shapes, and only write on them. A key that is written on a shape means it.

import { countBy } from 'underscore';
import type { Diagram } from '../../api';
import { areaOf, holdsMiddleOf, type Sides } from '../../defaults/boxes';
import { boxOf, NOT_DRAWN, textsIn, type DrawnText } from '../../defaults/measure';
import { isMadeUp } from '../../defaults/names';

export type Match = Record<string, string>;

/** Gives the shapes of some keys. `taken` are the names of shapes that have a row already. */
export type LabelMatcher = (keys: readonly string[], taken: readonly string[]) => Match;

const FIGURES = 'rect,circle,ellipse,polygon,path';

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

/** It measures the screen, so it lasts only until the view moves. */
export function labelMatcher(diagram: Diagram): LabelMatcher {
  const root = diagram.svg!;
  let labels: Map<string, DrawnText[]> | undefined;
  let figures: [SVGGeometryElement, Sides][] | undefined;

  function labelsFor(key: string): DrawnText[] {
    if (!labels) {
      labels = new Map();
      for (const text of textsIn(root)) {
        const words = spelled(text.wording ?? '');
        if (words) labels.set(words, [...(labels.get(words) ?? []), text]);
      }
    }
    return labels.get(spelled(key)) ?? [];
  }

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

  return (keys, taken) => {
    const found = keys.flatMap((key) => {
      const [shape, other] = new Set(labelsFor(key).flatMap((text) => shapeBehind(text) ?? []));
      return shape !== undefined && other === undefined ? { key, shape } : [];
    });
    // A figure behind the labels of two rows is a frame around them, and is neither's.
    const claims = countBy([...found.map(({ shape }) => shape), ...taken], (shape) => `#${shape}`);
    const own = found.filter(({ shape }) => claims[`#${shape}`] === 1);
    return Object.fromEntries(own.map(({ key, shape }) => [key, shape]));
  };
}
