import type { Diagram } from '../api';

const SHAPES = 'rect,circle,ellipse,path,polygon,polyline,line,text,image,use';

function areaOf(element: Element): number {
  const { width, height } = element.getBoundingClientRect();
  return width * height;
}

/** The names of the shapes under a point of the window, from the smallest. */
export function shapesAt(diagram: Diagram, x: number, y: number): string[] {
  const whole = (element: Element): Element => {
    const field = diagram.fieldAt(element);
    return (field && diagram.shapesOf(field).find((each) => each.contains(element))) ?? element;
  };
  return document
    .elementsFromPoint(x, y)
    .flatMap((each) => each.closest(SHAPES) ?? [])
    .filter((each) => diagram.svg?.contains(each) && !each.closest('.sw-layer'))
    .sort((a, b) => areaOf(a) - areaOf(b))
    .flatMap((each) => diagram.nameOf(whole(each)) ?? []);
}
