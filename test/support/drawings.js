import { deflateRawSync } from 'node:zlib';

export const svg = (inside, attributes = 'viewBox="0 0 400 200"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${inside}</svg>`;

/** A shape of 100 by 30 in a grid of three columns. */
export const box = (id, place = 0, more = '') =>
  `<rect id="${id}" x="${10 + (place % 3) * 130}" y="${10 + Math.floor(place / 3) * 45}" width="100" height="30" fill="#eee" ${more}/>`;

export const boxes = (...ids) => svg(ids.map((id, place) => box(id, place)).join(''));

/** The selector of a field's control. */
export const control = (name, type = 'input') =>
  `[data-field-name="${name}"][data-field-type="${type}"] :is(.sw-input,.sw-output)`;

const escape = (text) =>
  text.replace(/[&<>"]/g, (c) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[c]};`);

/**
 * A draw.io export. Each page is a list of cells: `{ id, x, y, width, height, label, parent,
 * properties }`. `drawn` is the page to draw.
 */
export function drawio(
  pages,
  {
    drawn = 0,
    cellIds = true,
    packed = false,
    scale = 1,
    offset = [7, 11],
    wrapper = 'object',
  } = {},
) {
  const modelOf = (cells) => {
    const vertices = cells.map(
      ({ id, x, y, width = 100, height = 30, label = '', parent = '1', properties }) => {
        const geometry = `<mxGeometry x="${x}" y="${y}" width="${width}" height="${height}" as="geometry"/>`;
        const rest = `vertex="1" parent="${parent}">${geometry}</mxCell>`;
        if (!properties) return `<mxCell id="${id}" value="${escape(label)}" ${rest}`;
        const written = Object.entries(properties).map(
          ([name, value]) => `${name}="${escape(value)}"`,
        );
        return `<${wrapper} id="${id}" label="${escape(label)}" ${written.join(' ')}><mxCell ${rest}</${wrapper}>`;
      },
    );
    const model = `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>${vertices.join('')}</root></mxGraphModel>`;
    return packed ? deflateRawSync(encodeURIComponent(model)).toString('base64') : model;
  };
  const draw = (parent, [left, top]) =>
    pages[drawn]
      .filter((cell) => (cell.parent ?? '1') === parent)
      .map(({ id, x, y, width = 100, height = 30, label, unpainted }) => {
        const [atX, atY] = [left + x * scale, top + y * scale];
        const shape = unpainted
          ? ''
          : `<g><rect data-cell="${id}" x="${atX}" y="${atY}" width="${width * scale}" height="${height * scale}" fill="#fff" stroke="#000" pointer-events="all"/></g>`;
        const text = label
          ? `<g><g><switch><foreignObject pointer-events="none" width="100%" height="100%" style="overflow:visible"><div xmlns="http://www.w3.org/1999/xhtml" style="padding-top:${atY}px;margin-left:${atX}px"><div style="display:inline-block;pointer-events:all">${escape(label)}</div></div></foreignObject><text x="${atX}" y="${atY}">${escape(label)}</text></switch></g></g>`
          : '';
        const inside = shape + text + draw(id, [atX, atY]);
        return cellIds ? `<g data-cell-id="${id}">${inside}</g>` : inside;
      })
      .join('');
  const content = `<mxfile>${pages.map((cells) => `<diagram>${modelOf(cells)}</diagram>`).join('')}</mxfile>`;
  const size = `width="${400 * scale}px" height="${200 * scale}px" viewBox="0 0 ${400 * scale} ${200 * scale}"`;
  return svg(
    `<g>${draw('1', offset)}</g>`,
    `${size} style="color-scheme: light dark" content="${escape(content)}"`,
  );
}
