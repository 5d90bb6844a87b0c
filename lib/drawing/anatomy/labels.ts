import type { Shape } from '../names/shapes';

/** The pieces of a shape's text, grouped by the `text` or the HTML label that holds them. */
export function labelsIn(shape: Shape): Text[][] {
  const element = shape.label ?? shape.element;
  const holders = element.matches('text,tspan')
    ? [element]
    : element.querySelectorAll('text,foreignObject:not(.sw-layer *)');
  // A draw.io container's group holds the cells inside it, with their labels.
  const cell = element.closest('[data-cell-id]');
  return [...holders]
    .filter((holder) => holder.closest('[data-cell-id]') === cell)
    .map((holder) => {
      const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
      const nodes: Text[] = [];
      while (walker.nextNode()) {
        const node = walker.currentNode as Text;
        if (node.data.trim() && !node.parentElement?.closest('title,desc,style')) nodes.push(node);
      }
      // An empty text element still has a place and a style.
      const empty = nodes.length === 0 && holder.localName !== 'foreignObject';
      return empty ? [(holder.querySelector('tspan') ?? holder).appendChild(new Text())] : nodes;
    })
    .filter((nodes) => nodes.length > 0);
}

export const wordingOf = (label: Text[]): string =>
  label
    .map(({ data }) => data)
    .join('')
    .trim();

/** Writes into the first piece, so that the text keeps its place and its style. */
export function reword(label: Text[], wording: string): void {
  label.forEach((node, index) => {
    const data = index ? '' : wording;
    if (node.data !== data) node.data = data;
  });
}
