import { Handle, Position, ReactFlow } from '@xyflow/react';
import { createElement as h, memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { LEFT, names, ROW, WIDTH } from './scene.js';

export { measure } from './scene.js';

const positions = { source: Position.Right, target: Position.Left };
const nodeTypes = {
  row: memo(({ id, data }) =>
    h('div', null, id, h(Handle, { type: data.side, position: positions[data.side] })),
  ),
};

// A row is a node inside its box, with its size and handle given, so that none out of view is
// drawn even once to be measured.
export function prepare(count) {
  const sized = (height) => ({ width: WIDTH, height, measured: { width: WIDTH, height } });
  const boxOf = (side) => [
    { id: side, type: 'group', data: {}, position: { x: LEFT[side], y: 0 }, ...sized(count * ROW) },
    ...names(side, count).map((id, row) => ({
      id,
      type: 'row',
      parentId: side,
      data: { side },
      position: { x: 0, y: row * ROW },
      ...sized(ROW),
      handles: [
        { type: side, position: positions[side], x: side === 'source' ? WIDTH : 0, y: ROW / 2 },
      ],
    })),
  ];
  const edges = Array.from({ length: count }, (_, row) => ({
    id: `edge${row}`,
    type: 'straight',
    source: `source${row}`,
    target: `target${row}`,
  }));
  return { nodes: [...boxOf('source'), ...boxOf('target')], edges };
}

export function mount(host, { nodes: first, edges }) {
  let setNodes;
  function Flow() {
    const [nodes, set] = useState(first);
    setNodes = set;
    return h(ReactFlow, { nodes, edges, nodeTypes, onlyRenderVisibleElements: true });
  }
  flushSync(() => createRoot(host).render(h(Flow)));
  return {
    line: '.react-flow__edge-path',
    connectors: () => edges.length,
    move(dx) {
      const box = { ...first[0], position: { x: LEFT.source + dx, y: 0 } };
      flushSync(() => setNodes(first.with(0, box)));
    },
  };
}
