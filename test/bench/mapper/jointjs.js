import { dia, shapes } from '@joint/core';
import { LEFT, names, ROW, SHOWN, VIEW, WIDTH } from './scene.js';

export { measure } from './scene.js';

// A row is an element embedded in its box, since the paper can leave out elements but not ports.
export function prepare(count) {
  const boxOf = (side) => [
    {
      type: 'standard.Rectangle',
      id: side,
      z: 0,
      position: { x: LEFT[side], y: 0 },
      size: { width: WIDTH, height: count * ROW },
      embeds: names(side, count),
    },
    ...names(side, count).map((id, row) => ({
      type: 'standard.Rectangle',
      id,
      row,
      z: 1,
      parent: side,
      position: { x: LEFT[side], y: row * ROW },
      size: { width: WIDTH, height: ROW },
      attrs: { label: { text: id } },
    })),
  ];
  const anchor = (name) => ({ name, args: { useModelGeometry: true } });
  const links = Array.from({ length: count }, (_, row) => ({
    type: 'standard.Link',
    row,
    z: 2,
    source: { id: `source${row}`, anchor: anchor('right') },
    target: { id: `target${row}`, anchor: anchor('left') },
  }));
  return [...boxOf('source'), ...boxOf('target'), ...links];
}

export function mount(host, cells) {
  const graph = new dia.Graph({}, { cellNamespace: shapes });
  graph.resetCells(cells);
  const paper = new dia.Paper({
    ...VIEW,
    el: host,
    model: graph,
    cellViewNamespace: shapes,
    async: true,
    autoFreeze: true,
    viewManagement: { lazyInitialize: true, disposeHidden: true },
    cellVisibility: (cell) => !(cell.attributes.row >= SHOWN),
    defaultConnectionPoint: { name: 'anchor' },
  });
  paper.updateViews();
  return {
    line: '.joint-link [joint-selector=line]',
    connectors: () => graph.getLinks().length,
    move(dx) {
      const box = graph.getCell('source');
      box.translate(LEFT.source + dx - box.position().x, 0);
      paper.updateViews();
    },
  };
}
