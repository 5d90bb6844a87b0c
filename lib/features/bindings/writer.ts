// Writes new words into a label that was laid out for its old ones.

import { SVG } from '../../base/namespaces';
import type { Edits } from '../../drawing/anatomy/edits';
import { reword, type Label } from '../../drawing/anatomy/labels';

export const LINE_HEIGHT = 1.2;

/** How a label of SVG text is to be set. */
export interface Setting {
  /** The `x` to centre it on, if it is to be centred and was not. */
  middle?: number;
  /** How many lines it had, if their middle is to stay in place. */
  centredRows?: number;
}

/** Attributes that may give a value for each letter. */
const LISTS = ['x', 'y', 'dx', 'dy', 'rotate'];

const firstIn = (list: string | null): string | undefined => list?.trim().split(/[\s,]+/)[0];

/** Gives the function that writes a label. A line break in the wording starts a new line. */
export function writerOf(label: Label, setting: Setting, edits: Edits): (wording: string) => void {
  const drawn = label.map(({ data }) => data);
  edits.onUndo(() => label.forEach((node, index) => (node.data = drawn[index]!)));
  const isSvg = label[0]!.parentElement!.namespaceURI === SVG;
  const write = isSvg ? svgWriter(label, setting, edits) : htmlWriter(label, edits);
  let written: string | undefined;
  return (wording) => {
    if (wording !== written) write(wording.split(/\r?\n/));
    written = wording;
  };
}

function htmlWriter(label: Label, edits: Edits): (lines: string[]) => void {
  const holder = label[0]!.parentElement!;
  const frame = holder.closest('foreignObject')!;
  edits.style(frame, 'overflow')('visible');
  for (const old of frame.querySelectorAll('br')) edits.style(old, 'display')('none');
  const keepBreaks = edits.style(holder, 'white-space');
  return (lines) => {
    keepBreaks(lines.length > 1 ? 'pre' : undefined);
    reword(label, lines.join('\n'));
  };
}

function svgWriter(
  label: Label,
  { middle, centredRows }: Setting,
  edits: Edits,
): (lines: string[]) => void {
  const node = label[0]!;
  const holders: SVGElement[] = [];
  for (let each = node.parentElement!; each.closest('text'); each = each.parentElement!) {
    holders.push(each as Element as SVGElement);
    if (!each.parentElement) break;
  }
  for (const holder of holders) loosen(holder, middle, edits);
  const stated = (name: string): string | undefined =>
    firstIn(holders.find((each) => each.hasAttribute(name))?.getAttribute(name) ?? null);
  const x = stated('x') ?? '0';
  const isOnPath = holders.some(({ localName }) => localName === 'textPath');
  const shift = centredRows && !stated('dy') ? edits.attribute(holders[0]!, 'dy') : undefined;

  let spans: Element[] = [];
  edits.onUndo(() => spans.forEach((span) => span.remove()));
  return (given) => {
    const [first = '', ...rest] = isOnPath ? [given.join(' ')] : given;
    reword(label, first);
    for (const span of spans) span.remove();
    spans = rest.map((line) => lineAt(x, line));
    node.after(...spans);
    const spare = (centredRows ?? 0) - given.length;
    shift?.(spare ? `${(spare * LINE_HEIGHT) / 2}em` : undefined);
  };
}

/** Lets the letters take the room that they need. */
function loosen(holder: SVGElement, middle: number | undefined, edits: Edits): void {
  edits.drop(holder, 'textLength');
  for (const name of LISTS) {
    const list = holder.getAttribute(name);
    if (list && firstIn(list) !== list) edits.attribute(holder, name)(firstIn(list));
  }
  if (middle === undefined) return;
  edits.attribute(holder, 'x')(String(middle));
  edits.style(holder, 'text-anchor')('middle');
}

function lineAt(x: string, line: string): Element {
  const span = document.createElementNS(SVG, 'tspan');
  span.setAttribute('x', x);
  span.setAttribute('dy', `${LINE_HEIGHT}em`);
  // A span with no letters would not move the next one down.
  span.textContent = line || '\u00a0';
  return span;
}
