import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { corpusList, itCorpus } from '../../support/corpus.js';

/** Makes fields of a file's named rectangles, and gives how far the worst is from its shape. */
async function worstGap(file) {
  const text = await (await fetch(`/corpus/svg/${file}`)).text();
  const rects = new DOMParser()
    .parseFromString(text, 'image/svg+xml')
    .querySelectorAll('rect[id]:not(:is(defs,clipPath,mask,flowRoot) *)');
  const ids = [...rects].slice(0, 30).map(({ id }) => id);
  const view = SvgWire.diagram('#host', { svgContent: text, patterns: [{ ids, type: 'input' }] });
  await view.ready;
  const gaps = [...view.el.querySelectorAll('.sw-field:not([style*=none]) input')].map((input) => {
    const shapes = view.shapesOf(view.fieldAt(input));
    const own = input.getBoundingClientRect();
    const gapTo = (shape) => {
      shape.style.stroke = 'none';
      const box = shape.getBoundingClientRect();
      // A field is never smaller than its own padding.
      if (Math.min(box.width, box.height) < 6) return 0;
      return Math.max(
        ...['left', 'top', 'right', 'bottom'].map((side) => Math.abs(box[side] - own[side])),
      );
    };
    return Math.min(...shapes.map(gapTo));
  });
  view.remove();
  return { count: gaps.length, gap: Math.max(0, ...gaps) };
}

/** With the cell ids taken out, how many cells are still found on the outline that they had. */
async function foundWithoutIds(file) {
  const text = await (await fetch(`/corpus/svg/${file}`)).text();
  const boxesIn = async (svgContent) => {
    const view = SvgWire.diagram('#host', {
      svgContent,
      patterns: [{ attribute: 'id', regex: /.+/, type: 'input' }],
    });
    await view.ready;
    dispatchEvent(new Event('beforeprint'));
    const fields = [...view.el.querySelectorAll('.sw-field')];
    const boxes = new Map(
      fields.map((field) => [field.dataset.fieldName, field.getBoundingClientRect()]),
    );
    const rects = fields.filter((field) =>
      view
        .shapesOf(view.fieldAt(field))[0]
        .querySelector(':scope > g:first-child:not([data-cell-id]) rect:only-child'),
    );
    view.remove();
    return [boxes, rects.map(({ dataset }) => dataset.fieldName)];
  };
  const [marked, names] = await boxesIn(text);
  const [found] = await boxesIn(text.replace(/ (data-cell-id="|id="cell-)[^"]*"/g, ''));
  const same = (name) =>
    ['x', 'y', 'width', 'height'].every(
      (side) => Math.abs(marked.get(name)[side] - found.get(name)?.[side]) < 1.5,
    );
  return { count: names.length, missed: names.filter((name) => !same(name)) };
}

describeInBrowsers('Fields on the corpus', (browser) => {
  const files = corpusList('svg').filter((file) => !file.includes('-big-'));
  beforeEach(() => browser.open('<div id="host" style="width: 1200px"></div>'));

  itCorpus('cover the named rectangles of each file within 1 px', async () => {
    let total = 0;
    for (const file of files.filter((name) => !name.startsWith('drawio'))) {
      const { count, gap } = await browser.run(worstGap, file);
      total += count;
      expect(gap, file).to.be.below(1);
    }
    expect(total).to.be.above(100);
  });

  itCorpus('find draw.io’s cells by geometry where the cell ids say they are', async () => {
    let total = 0;
    for (const file of files.filter((name) => name.startsWith('drawio'))) {
      const { count, missed } = await browser.run(foundWithoutIds, file);
      total += count;
      expect(missed, file).to.deep.equal([]);
    }
    expect(total).to.be.above(50);
  });
});
