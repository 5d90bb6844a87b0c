import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { corpusList, itCorpus } from '../../support/corpus.js';
import { mount, values } from '../../support/diagram-page.js';
import { drawio, svg } from '../../support/drawings.js';
import { expectLook } from '../../support/driven-look.js';

const label = (words, x, y, color = '#000') =>
  `<g transform="translate(-0.5 -0.5)"><switch><foreignObject pointer-events="none" width="100%" height="100%" style="overflow:visible">
    <div xmlns="http://www.w3.org/1999/xhtml" style="display:flex;align-items:center;justify-content:center;width:80px;height:1px;padding-top:${y}px;margin-left:${x - 40}px">
    <div style="display:inline-block;font:bold 18px sans-serif;color:${color};white-space:nowrap">${words}</div></div></foreignObject>
    <text x="${x}" y="${y}" text-anchor="middle">${words}</text></switch></g>`;
const path = (d, fill) => `<path d="${d}" fill="${fill}" stroke="#000" pointer-events="none"/>`;

/** Cells as draw.io draws them, none of them by one outline of its own size. */
const cells = {
  box: {
    place: [110, 10, 80, 30],
    draw: () => '<rect x="110" y="10" width="80" height="30" fill="#eee" stroke="#000"/>',
  },
  other: {
    place: [130, 50, 60, 20],
    draw: () => '<rect x="130" y="50" width="60" height="20" fill="#eee" stroke="#000"/>',
  },
  note: { place: [10, 10, 80, 30], draw: ({ words = 'Note', ink }) => label(words, 50, 25, ink) },
  lane: {
    place: [10, 80, 80, 100],
    draw: ({ words = 'Lane', fill = '#9cf' }) =>
      path('M 10 110 L 10 80 L 90 80 L 90 110', fill) +
      path('M 10 110 L 10 180 L 90 180 L 90 110', 'none') +
      path('M 10 110 L 90 110', 'none') +
      label(words, 50, 95),
  },
  pump: {
    place: [110, 80, 80, 80],
    draw: ({ words = 'Pump', fill = '#9cf', cut = '' }) =>
      `${cut && '<clipPath id="c"><rect y="140" width="200" height="60"/></clipPath>'}${[
        path('M 120 80 L 180 80 L 180 120 L 120 120 Z', fill),
        path('M 110 120 L 190 120 L 190 160 L 110 160 Z', fill),
      ]
        .join('')
        .replaceAll('<path', `<path ${cut}`)}${label(words, 150, 175)}`,
  },
};

/** An export in which the cell `name` is called `a`, and is drawn with `changes` or left out. */
function exported(name, { cellIds, changes = {} }) {
  const entries = Object.entries(cells).map(([id, cell]) => [id === name ? 'a' : id, cell]);
  const model = entries.map(([id, { place, draw }]) => {
    const [x, y, width, height] = place;
    const value = /middle">(\w+)/.exec(draw({}))?.[1] ?? '';
    return `<mxCell id="${id}" value="${value}" vertex="1" parent="1"><mxGeometry x="${x}" y="${y}" width="${width}" height="${height}" as="geometry"/></mxCell>`;
  });
  const content = `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>${model.join('')}</root></mxGraphModel>`;
  const drawn = entries.map(([id, { draw }]) => {
    if (id === 'a' && changes.isGone) return '';
    const parts = draw(id === 'a' ? changes : {});
    return cellIds ? `<g data-cell-id="${id}">${parts}</g>` : parts;
  });
  const escaped = content.replace(/[<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return svg(
    `<g>${drawn.join('')}</g>`,
    `width="200" height="200" viewBox="0 0 200 200" content="${escaped}"`,
  );
}

const rows = [
  ...['note', 'lane', 'pump'].flatMap((name) => [
    [name, { bind: 'text', value: '47 m' }, { words: '47 m' }],
    [name, { bind: 'visible', value: false }, { isGone: true }],
  ]),
  ['note', { colors: '0=green, 50=red', value: 70 }, { ink: 'red' }],
  ['lane', { bind: 'fill', value: 'red' }, { fill: 'red' }],
  ['pump', { bind: 'fill', value: 'red' }, { fill: 'red' }],
  ['pump', { bind: 'level', value: 25 }, { cut: 'clip-path="url(#c)"' }],
];

for (const cellIds of [true, false]) {
  describeInBrowsers(`A draw.io cell ${cellIds ? 'with' : 'without'} an id`, (browser) => {
    before(() => browser.open());

    for (const [name, settings, changes] of rows) {
      it(`shows ${settings.bind ?? 'colors'} on a ${name}`, () =>
        expectLook(browser, {
          drawn: exported(name, { cellIds }),
          settings,
          wanted: exported(name, { cellIds, changes }),
        }));
    }

    it('is a toggle by each of its parts', async () => {
      const parts = {
        note: [[50, 25]],
        lane: [[15, 85]],
        pump: [
          [150, 100],
          [150, 150],
          [150, 175],
        ],
      };
      const body = '<div id="host" style="width:200px"></div>';
      for (const [name, places] of Object.entries(parts)) {
        const fields = { a: { control: 'toggle' } };
        await mount(browser, exported(name, { cellIds }), { fields }, { body });
        for (const [index, place] of places.entries()) {
          await browser.click(place);
          expect(await values(browser), `${name} at ${place}`).to.eql({ a: index % 2 === 0 });
        }
      }
    });

    it('is announced by its label as that is drawn', async () => {
      const properties = { control: 'number', placeholders: '1', what: 'Depth' };
      const page = [
        { id: 'input-a', x: 0, y: 0, label: '%what% (m)', properties },
        { id: 'input-b', x: 0, y: 50, label: 'D&eacute;bit', properties },
      ];
      const drawing = drawio([page], { cellIds })
        .replaceAll('>%what% (m)<', '>Depth (m)<')
        .replaceAll('>D&amp;eacute;bit<', '>Débit<');
      await mount(browser, drawing);
      const names = await browser.run(() =>
        [...document.querySelectorAll('.sw-input')].map((each) => each.getAttribute('aria-label')),
      );
      expect(names).to.deep.equal(['Depth (m)', 'Débit']);
    });
  });
}

/** Runs in the page. Takes an export's ids out, and lists the cells that then lose a part or gain one. */
async function misdealt(url) {
  const root = new DOMParser().parseFromString(await (await fetch(url)).text(), 'image/svg+xml');
  const groups = root.querySelectorAll('[data-cell-id]');
  if (groups.length === 0 || !root.documentElement.hasAttribute('content')) return undefined;
  const LEAVES = 'rect,ellipse,path,image,foreignObject,text';
  for (const leaf of root.querySelectorAll(LEAVES)) {
    const shown = leaf.closest('switch')?.firstElementChild ?? leaf;
    const isBlank = shown.matches('foreignObject,text') && !shown.textContent.trim();
    if (isBlank) continue;
    leaf.setAttribute('data-owner', leaf.closest('[data-cell-id]')?.dataset.cellId ?? '');
  }
  for (const group of groups) group.removeAttribute('data-cell-id');
  for (const group of root.querySelectorAll('[id^=cell-]')) group.removeAttribute('id');
  let hooks;
  const features = [{ name: 'shapes', attach: (_, given) => void (hooks = given) }];
  const svgContent = new XMLSerializer().serializeToString(root);
  const view = SvgWire.diagram('#host', { svgContent, features, patterns: [] });
  await view.ready;
  const dealt = hooks.scene.drawing.shapes.all.filter(({ members }) => members);
  const wrong = dealt.filter(({ id, members }) =>
    [...view.svg.querySelectorAll('[data-owner]')].some(
      (leaf) => (leaf.dataset.owner === id) !== members.own.some((own) => own.contains(leaf)),
    ),
  );
  view.remove();
  return { count: dealt.length, wrong: wrong.map(({ id }) => `${url} ${id}`) };
}

describeInBrowsers('Real draw.io exports with their ids taken out', (browser) => {
  itCorpus('give each cell the parts that it had', async () => {
    await browser.open('<div id="host"></div>');
    const urls = ['svg', 'svg-driven'].flatMap((folder) =>
      corpusList(folder)
        .filter((name) => name.startsWith('drawio'))
        .map((name) => `/corpus/${folder}/${name}`),
    );
    const results = [];
    for (const url of urls) results.push((await browser.run(misdealt, url)) ?? []);
    const count = results.flat().reduce((sum, each) => sum + each.count, 0);
    expect(count).to.be.above(50);
    expect(
      results.flat().flatMap(({ wrong }) => wrong),
      `of ${count}`,
    ).to.deep.equal([]);
  });
});
