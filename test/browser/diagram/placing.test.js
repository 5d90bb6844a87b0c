import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { colorAt, expectSameBox, fill, HOST, mount, values } from '../../support/diagram-page.js';
import { box, boxes, control, drawio, svg } from '../../support/drawings.js';
import { picture } from '../../support/pictures.js';

const isShown = (selector) => document.querySelector(selector).getBoundingClientRect().width > 0;

describeInBrowsers('A field', (browser) => {
  it('covers its shape under any transform, and takes real clicks and keys there', async () => {
    const rect = (name, more = '') => `<rect id="input-${name}" width="60" height="20" ${more}/>`;
    await mount(
      browser,
      svg(`${rect('plain', 'x="10" y="5"')}
        <g transform="translate(100 5) scale(1.5 0.8)">${rect('scaled')}</g>
        <g transform="translate(230 5) rotate(20)">${rect('turned')}</g>
        <g transform="translate(380 5) scale(-1 1)">${rect('mirrored')}</g>
        <g transform="translate(70 80) rotate(180)">${rect('upside')}</g>
        ${rect('styled', 'style="transform: translate(100px, 60px)"')}
        <svg x="200" y="60" width="120" height="40" viewBox="0 0 60 20">${rect('nested')}</svg>
        <defs><rect id="tile" width="60" height="20"/></defs>
        <use id="input-used" href="#tile" x="10" y="120" transform="scale(1.2)"/>
        <g id="input-group"><rect x="120" y="130" width="30" height="20"/><circle cx="170" cy="140" r="10"/></g>`),
    );
    const names = Object.keys(await values(browser));
    expect(names).to.have.length(9);
    for (const name of names) {
      await expectSameBox(browser, control(name), `#input-${name}`);
      await browser.click(`#input-${name}`);
      await browser.type(name[0]);
    }
    expect(await values(browser)).to.deep.equal(
      Object.fromEntries(names.map((name) => [name, name[0]])),
    );
    const upright = await browser.run(() =>
      [...document.querySelectorAll('.sw-field')].every((field) => {
        const { a, d } = field.getCTM();
        return a > 0 && d > 0;
      }),
    );
    expect(upright).to.equal(true);
  });

  it('lies in the part of its shape that `inset` leaves, or beside it', async () => {
    const rect = (id, x, y, width, height, more = '') =>
      `<rect id="${id}" x="${x}" y="${y}" width="${width}" height="${height}" fill="none" ${more}/>`;
    await mount(
      browser,
      svg(
        rect('input-a', 10, 10, 100, 60, 'data-inset="50, 10, 10, 20"') +
          rect('inside', 30, 40, 70, 24) +
          rect('input-b', 200, 10, 50, 20, 'data-inset="0, -200, 0, 110"') +
          rect('beside', 255, 10, 95, 20),
      ),
    );
    await expectSameBox(browser, control('a'), '#inside');
    await expectSameBox(browser, control('b'), '#beside');
  });

  it('shows wherever a use draws a shape from a symbol, with one value', async () => {
    await mount(
      browser,
      svg(`<symbol id="card" viewBox="0 0 50 20"><rect id="input-a" x="5" y="5" width="40" height="10"/></symbol>
        <use href="#card" x="10" y="10" width="100" height="40"/>
        <use href="#card" transform="translate(200 100)" width="50" height="20"/>`),
    );
    await expectSameBox(browser, '.sw-field input', { x: 40, y: 40, width: 160, height: 40 });
    const second = '.sw-field + .sw-field input';
    await expectSameBox(browser, second, { x: 410, y: 210, width: 80, height: 20 });
    await fill(browser, second, 'x');
    expect(await browser.run(() => document.querySelector('.sw-field input').value)).to.equal('x');
  });

  it('has text of one size on the screen, whatever the units of the drawing', async () => {
    const sizes = [];
    for (const unit of [0.01, 1, 100]) {
      const shape = `<rect id="input-a" width="${100 * unit}" height="${16 * unit}"/>`;
      await mount(browser, svg(shape, `viewBox="0 0 ${400 * unit} ${200 * unit}"`));
      sizes.push(
        await browser.run(() => {
          const input = document.querySelector('.sw-input');
          return parseFloat(getComputedStyle(input).fontSize) * input.parentNode.getCTM().a;
        }),
      );
    }
    for (const size of sizes) expect(size).to.be.closeTo(14, 0.1);
  });

  it('scales to its host with or without a viewBox or a size', async () => {
    for (const size of [
      'width="400" height="200"',
      'width="105.8333mm" height="52.91667mm"',
      'width="100%" height="100%" viewBox="0 0 400 200"',
    ]) {
      await mount(browser, svg(box('input-a'), size));
      await expectSameBox(browser, '#host', { width: 800, height: 400 });
      await expectSameBox(browser, control('a'), { x: 20, y: 20, width: 200, height: 60 });
    }
    await mount(browser, '<svg><rect id="input-a" x="10" y="10" width="380" height="80"/></svg>');
    await expectSameBox(browser, control('a'), { x: 20, y: 20, width: 760, height: 160 });
  });

  it('fits inside a host of fixed height, and gives a floating host a width', async () => {
    await mount(
      browser,
      boxes('input-a'),
      {},
      { body: '<div id="host" style="width:800px;height:200px"></div>' },
    );
    await expectSameBox(browser, control('a'), { x: 210, y: 10, width: 100, height: 30 });
    await mount(
      browser,
      boxes('input-a'),
      {},
      { body: '<div id="host" style="float:left"></div>' },
    );
    await expectSameBox(browser, '#host', { width: 400, height: 200 });
  });

  it('appears when a hidden host is shown, and follows its size', async () => {
    await mount(browser, boxes('input-a'), {}, { body: `<div hidden id="tab">${HOST}</div>` });
    await browser.run(() => void (document.querySelector('#tab').hidden = false));
    await browser.until(isShown, '.sw-field');
    await expectSameBox(browser, control('a'), '#input-a');
    await browser.run(() => void (document.querySelector('#host').style.width = '500px'));
    await browser.frame();
    await expectSameBox(browser, control('a'), { x: 12.5, y: 12.5, width: 125, height: 37.5 });
  });

  it('is hidden and shown with its shape, by an attribute or by a class of the page', async () => {
    const head = '<style>.brief #input-b { visibility: hidden }</style>';
    await mount(
      browser,
      svg(`<g id="layer" style="display:none">${box('input-a')}</g>${box('input-b', 1)}`),
      {},
      { head },
    );
    expect(await browser.run(isShown, control('a'))).to.equal(false);
    await browser.run(() => {
      d.shape('layer').style.display = '';
      document.body.className = 'brief';
    });
    await browser.until(isShown, control('a'));
    await expectSameBox(browser, control('a'), '#input-a');
    expect(await browser.run(isShown, control('b'))).to.equal(false);
  });

  it('follows its shape though the drawing had no box at first', async () => {
    await mount(browser, svg(box('output-a', 0, 'data-bind="fill"')));
    await browser.run(() => void d.fields.output('a').set('bind', []));
    await browser.frame();
    await browser.run(() => d.shape('output-a').setAttribute('x', 200));
    await browser.until(() => document.querySelector('.sw-field').getBoundingClientRect().x > 300);
    await expectSameBox(browser, control('a', 'output'), '#output-a');
  });

  it('follows text when its font comes late', async () => {
    const font = '/node_modules/bootstrap3/fonts/glyphicons-halflings-regular.woff2';
    await mount(
      browser,
      svg(`<style>@font-face{font-family:Late;src:url(${font})}</style>
      <text id="output-a" x="10" y="50" font-size="30" font-family="Late, serif">&#xe001;&#xe002;&#xe003;</text>`),
    );
    await browser.until(() => [...document.fonts].some(({ status }) => status === 'loaded'));
    await browser.frame();
    const width = await browser.run(() => d.shape('output-a').getBBox().width * 2);
    expect(width).to.be.above(170);
    await expectSameBox(browser, control('a', 'output'), { width });
  });

  it('follows a wrapper that a pan-and-zoom library moves, and takes the focus from it', async () => {
    await mount(browser, svg(`<g id="view">${box('input-a')}</g>`));
    await browser.run(() => {
      d.svg.addEventListener('mousedown', (event) => event.preventDefault(), true);
      d.shape('view').setAttribute('transform', 'translate(80 40) scale(1.5)');
    });
    await browser.frame();
    await expectSameBox(browser, control('a'), '#input-a');
    await browser.click('#input-a');
    await browser.type('ok');
    expect(await values(browser)).to.deep.equal({ a: 'ok' });
  });

  it('follows a shape that is animated', async () => {
    const slide = '<animate attributeName="x" to="200" dur="0.3s" fill="freeze"/>';
    await mount(
      browser,
      svg(`<style>@keyframes down{to{transform:translateY(100px)}} g{animation:down .3s forwards}</style>
      <g><rect id="input-a" width="100" height="30">${slide}</rect></g>`),
    );
    await browser.until(() => {
      const { x, y } = document.querySelector('.sw-input').getBoundingClientRect();
      return Math.hypot(x - 400, y - 200) < 1;
    });
    await expectSameBox(browser, control('a'), '#input-a');
  });

  it('stays on its shape under a CSS scale, and is not filtered with the root', async () => {
    const body = `<div style="transform: scale(0.7); transform-origin: 40px 40px">${HOST}</div>`;
    await mount(
      browser,
      svg(box('input-a'), 'viewBox="0 0 400 200" filter="invert(93%)"'),
      { inputStyle: { background: 'rgb(255,0,0)' } },
      { body },
    );
    await expectSameBox(browser, control('a'), '#input-a');
    expect(await colorAt(browser, '#input-a')).to.equal('255,0,0');
  });

  for (const cellIds of [true, false]) {
    it(`covers only a draw.io cell’s own shape, ${cellIds ? 'with' : 'without'} cell ids`, async () => {
      const cells = [
        { id: 'frame', x: 20, y: 20, width: 300, height: 120, label: 'Frame' },
        {
          id: 'c',
          parent: 'frame',
          x: 30,
          y: 40,
          label: 'A long label',
          properties: { 'data-id': 'input-a' },
        },
        { id: 'e', x: 20, y: 150, width: 80, properties: { 'data-id': 'output-b' } },
      ];
      await mount(browser, drawio([cells], { cellIds }), () => ({
        onOutputCompute: ({ a }) => ({ b: `${a}!` }),
      }));
      const frame = ({ x, y, width }) => ({ x: 2 * x, y: 2 * y, width: 2 * width, height: 60 });
      await expectSameBox(browser, control('a'), frame({ x: 57, y: 71, width: 100 }));
      await expectSameBox(browser, control('b', 'output'), frame({ x: 27, y: 161, width: 80 }));
      await browser.click([130, 155]);
      await browser.type('hi');
      expect(await browser.run(() => document.querySelector('output').textContent)).to.equal('hi!');
    });
  }

  it('paints every kind of control on its shape and nowhere else', async () => {
    const long = 'line\n'.repeat(30);
    const fields = {
      a: { control: 'number', unit: 'm', value: 5 },
      b: { control: 'range' },
      c: { control: 'checkbox', value: true },
      e: { control: 'radio', options: 'x,y', value: 'x' },
      f: { control: 'select', options: 'x,y' },
      g: { control: 'date', value: '2026-01-02' },
      h: { control: 'color', value: '#ff0000' },
      i: { control: 'textarea', value: long },
      j: { disabled: true, value: 'off' },
      k: { control: 'html', type: 'output', value: `<b>${long}</b>`.repeat(9) },
      l: { control: 'checkbox', disabled: true },
    };
    const shapes = Object.keys(fields).map((name, place) => box(name, place));
    await mount(
      browser,
      svg(
        `<g transform="translate(240 200) scale(0.4)">${shapes.join('')}</g>`,
        'viewBox="0 0 400 280"',
      ),
      { fields },
    );
    await browser.click(control('i'));
    const shot = picture(await browser.screenshot());
    const painted = [];
    for (let y = 0; y < 560; y++) {
      for (let x = 0; x < 800; x++)
        if ((x < 480 || y < 400) && shot.at(x, y).join() !== '255,255,255') painted.push([x, y]);
    }
    expect(painted.slice(0, 3)).to.deep.equal([]);
    expect(await colorAt(browser, '#h')).to.equal('255,0,0');
    expect(await browser.run(() => d.fields.length)).to.equal(11);
  });
});
