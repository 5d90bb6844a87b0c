import { expect } from 'chai';
import { describeInBrowsers } from '../support/browser/index.js';
import {
  axeViolations,
  codes,
  colorAt,
  fill,
  mount,
  outputs,
  values,
} from '../support/diagram-page.js';
import { box, boxes, control, svg } from '../support/drawings.js';
import { recipe } from '../support/recipes.js';

describeInBrowsers('The guide to features', (browser) => {
  /** The page's options, for a page that has run one example after the bundle. */
  const pageWith = (code) => ({
    body: `<div id="host" style="width: 800px"></div><script src="${browser.server.put('/feature.js', code, { headers: { 'content-type': 'text/javascript; charset=utf-8' } })}"></script>`,
  });

  it('blurs a shape', async () => {
    await mount(
      browser,
      svg(box('output-fog', 0, 'data-bind="blur"')),
      {},
      pageWith(recipe('features', 'blur.js')),
    );
    const filter = await browser.run(() => d.set('fog', 3).shape('fog').style.filter);
    expect(filter).to.equal('blur(3px)');
  });

  it('draws a bar with a setting of its own', async () => {
    const drawing = svg(
      box('output-done', 0, 'data-bind="underline" data-ink="red" data-value="50"'),
    );
    await mount(browser, drawing, {}, pageWith(recipe('features', 'underline.js')));
    expect(await colorAt(browser, [60, 84], [180, 84])).to.eql(['255,0,0', '255,255,255']);
    expect(await codes(browser)).to.eql([]);
  });

  it('rates with stars, as a number that is checked', async () => {
    const drawing = svg(box('score', 0, 'data-control="stars" data-min="2"'));
    await mount(browser, drawing, {}, pageWith(recipe('features', 'stars.js')));
    await browser.click('[aria-label="4 of 5"]');
    expect(await values(browser)).to.eql({ score: 4 });
    expect(await browser.run(() => document.querySelector('.sw-custom').textContent)).to.equal(
      '★★★★☆',
    );
    expect(await axeViolations(browser)).to.eql([]);
    await browser.click('[aria-label="1 of 5"]');
    expect(await browser.run(() => d.validate())).to.eql({ score: 'Enter 2 or more.' });
  });

  it('computes with an operator', async () => {
    const fields = { gross: { formula: 'net + VAT(net)' } };
    await mount(
      browser,
      boxes('input-net', 'output-gross'),
      { fields },
      pageWith(recipe('features', 'tax.js')),
    );
    await fill(browser, control('net'), '50');
    expect(await outputs(browser)).to.eql({ gross: 60 });
  });

  it('maps from a format and to it', async () => {
    await browser.open(pageWith(recipe('features', 'lines.js')).body);
    const written = await browser.run(() => {
      const schema = SvgWire.readSchema('a\nb', { format: 'lines' });
      const mapping = new SvgWire.Mapping({ source: schema, target: schema });
      mapping.connect([], []);
      return SvgWire.transform(mapping, 'x\r\n\r\ny');
    });
    expect(written).to.equal('x\ny\n');
  });

  it('remembers the inputs across visits', async () => {
    await mount(browser, boxes('input-name'), {}, pageWith(recipe('features', 'remember.js')));
    await fill(browser, control('name'), 'Ann');
    await mount(browser, boxes('input-name'), {}, pageWith(recipe('features', 'remember.js')));
    expect(await values(browser)).to.eql({ name: 'Ann' });
    expect(await browser.run(() => d.shape('name').style.stroke)).to.equal('orange');
    await browser.run(() => localStorage.clear());
  });
});
