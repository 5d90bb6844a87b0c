// A band over text that was turned into outlines selects each letter. They are meant as one shape.

import type { Scene, Shape } from '../api';

const LETTERS = 'path,use,polygon,rect';
/** No label has more, and a layer of a map has thousands. */
const MOST_LETTERS = 200;

/** The first of some shapes, made to stand for them all. */
const joined = (shapes: readonly Shape[]): Shape => ({
  ...shapes[0]!,
  members: { own: shapes.map(({ element }) => element), nested: [] },
});

function isLettering(shape: Shape, { stage }: Scene): boolean {
  const { lettering, pieces } = SvgWire.anatomyOf(shape, stage);
  const letters = lettering.flatMap((each) => each.pieces);
  return lettering.length === 1 && letters.length === pieces.length;
}

/** The shapes, with a group or a joined shape in place of each run of letters. */
export function withWholeWords(shapes: readonly Shape[], scene: Scene): Shape[] {
  const byElement = new Map<Element | null, Shape>(
    scene.drawing.shapes.all.map((shape) => [shape.element, shape]),
  );
  const runs = new Map<unknown, Shape[]>();
  for (const shape of shapes) {
    const { element, properties } = shape;
    const holder = !properties && element.matches(LETTERS) ? element.parentElement : shape;
    runs
      .set(holder, runs.get(holder) ?? [])
      .get(holder)!
      .push(shape);
  }
  return [...runs].flatMap(([holder, run]) => {
    if (!(holder instanceof Element) || run.length > MOST_LETTERS) return run;
    const group = holder.matches('g') && holder.childElementCount <= MOST_LETTERS;
    const candidates = [group && byElement.get(holder), run.length > 1 && joined(run)];
    return candidates.find((each) => each && isLettering(each, scene)) || run;
  });
}
