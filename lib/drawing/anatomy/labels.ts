import type { Shape } from '../names/shapes';

/**
 * The text nodes of one `text` element or of one piece of HTML, in order. It is never empty, and it
 * stays good when it is reworded.
 */
export type Label = Text[];

/**
 * A shape's labels, in document order. draw.io writes each label twice, as HTML and as a `text` to
 * fall back on, and both are listed. Text that was turned into outlines is no label.
 *
 * An empty `text` still has a place and a style, so it is given an empty node to write into.
 */
export function labelsIn(shape: Shape): Label[] {
  return holdersIn(shape.label ?? shape.element)
    .map(labelOf)
    .filter((label) => label.length > 0);
}

/** What a label says, without the spaces around it. */
export function wordingOf(label: Label): string {
  const pieces = label.map(({ data }) => data);
  return pieces.join('').trim();
}

/** Writes into the first node and empties the rest, so that the text keeps its place and style. */
export function reword(label: Label, wording: string): void {
  label.forEach((node, index) => {
    const data = index === 0 ? wording : '';
    if (node.data !== data) node.data = data;
  });
}

function holdersIn(element: Element): Element[] {
  if (element.matches('text,tspan,foreignObject')) return [element];
  const holders = element.querySelectorAll('text,foreignObject:not(.sw-layer *)');
  // A draw.io container's group holds the cells inside it, with their labels.
  const cell = element.closest('[data-cell-id]');
  return [...holders].filter(
    (holder) => holder.closest('[data-cell-id]') === cell && !isFallbackForBlank(holder),
  );
}

/** No browser shows it, so there is no label to reword. */
function isFallbackForBlank({ previousElementSibling: html }: Element): boolean {
  const isChosen = html?.matches('switch > foreignObject:not([requiredExtensions*=adobe])');
  return Boolean(isChosen) && !html!.textContent.trim();
}

/** The text nodes in a `text`, a `tspan` or a `foreignObject`. The last may have none. */
export function labelOf(holder: Element): Label {
  const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (node.data.trim() && !node.parentElement?.closest('title,desc,style')) nodes.push(node);
  }
  if (nodes.length > 0 || holder.localName === 'foreignObject') return nodes;
  return [(holder.querySelector('tspan') ?? holder).appendChild(new Text())];
}
