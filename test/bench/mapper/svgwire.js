import { names } from './scene.js';

export { measure } from './scene.js';

export function prepare(count) {
  const container = (id) => {
    const members = names(id, count).map((name) => ({ name, type: 'string' }));
    return { id, name: id, schema: { format: 'json', root: { kind: 'object', members } } };
  };
  const end = (operator, at) => ({ operator, path: [operator + at] });
  return {
    svgwire: 'mapping',
    version: 1,
    sources: [container('source')],
    target: container('target'),
    operators: [],
    connectors: Array.from({ length: count }, (_, at) => ({
      from: end('source', at),
      to: end('target', at),
    })),
  };
}

export function mount(host, mapping) {
  const editor = SvgWire.mapper(host, { mapping });
  const send = (type, dx) =>
    host
      .querySelector('.sw-container .sw-title')
      .dispatchEvent(
        new PointerEvent(type, { clientX: 300 + dx, clientY: 105, isPrimary: true, bubbles: true }),
      );
  return {
    line: '.sw-connector',
    connectors: () => editor.mapping.connectors.length,
    grab: () => send('pointerdown', 0),
    move: (dx) => send('pointermove', dx),
  };
}
