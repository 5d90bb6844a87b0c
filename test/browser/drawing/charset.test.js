import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { mount, textOf } from '../../support/diagram-page.js';
import { box, svg } from '../../support/drawings.js';

/** “łódź” in ISO-8859-2, a character for each byte. */
const LODZ = '\xb3\xf3d\xbc';
const bytesOf = (text) => Buffer.from(text, 'latin1');
const saying = (text) => svg(`<text id="city">${text}</text>${box('input-a')}`);

describeInBrowsers('The charset that comes with a file', (browser) => {
  const serve = (path, body, type) =>
    browser.server.put(path, body, { headers: { 'content-type': type } });

  async function cityIn(body, charset) {
    const svgUrl = serve('/city.svg', body, `image/svg+xml; charset=${charset}`);
    await mount(browser, null, { svgUrl });
    return textOf(browser, '#city');
  }

  it('decodes a drawing that declares none, also when it is shown again', async () => {
    expect(await cityIn(bytesOf(saying(LODZ)), 'iso-8859-2')).to.equal('łódź');
    await browser.run(() => d.configure({ patterns: [] }));
    expect(await textOf(browser, '#city')).to.equal('łódź');
  });

  it('gives way to UTF-8 and to a declaration, and is ignored if it is unknown', async () => {
    const declared = `<?xml version="1.0" encoding="iso-8859-2"?>${saying(LODZ)}`;
    expect(await cityIn(saying('łódź'), 'iso-8859-1')).to.equal('łódź');
    expect(await cityIn(bytesOf(declared), 'iso-8859-1')).to.equal('łódź');
    expect(await cityIn(bytesOf(saying('café')), 'binary')).to.equal('café');
  });

  it('decodes a linked drawing and a linked stylesheet', async () => {
    serve('/part.svg', bytesOf(svg(`<text>${LODZ}</text>`)), 'image/svg+xml;charset="ISO-8859-2"');
    serve('/part.css', bytesOf(`rect { --city: ${LODZ} }`), 'text/css; charset=iso-8859-2');
    const inside = `<style>@import "/part.css";</style><use href="/part.svg"/>${box('input-a')}`;
    await mount(browser, svg(inside));
    expect(await textOf(browser, 'defs text')).to.equal('łódź');
    const city = await browser.run(() =>
      getComputedStyle(d.svg.querySelector('rect')).getPropertyValue('--city'),
    );
    expect(city.trim()).to.equal('łódź');
  });

  it('decodes a Blob', async () => {
    await mount(browser, saying(''));
    await browser.run(
      (bytes) =>
        d.load(new Blob([Uint8Array.from(bytes)], { type: 'image/svg+xml;charset=iso-8859-2' })),
      [...bytesOf(saying(LODZ))],
    );
    expect(await textOf(browser, '#city')).to.equal('łódź');
  });
});
