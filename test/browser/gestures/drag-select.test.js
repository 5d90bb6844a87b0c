/* global behaviour, settings, calls, svg, pageErrors, clicks */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';

const square = (id, x, y, more = '') =>
  `<rect id="${id}" x="${x}" y="${y}" width="20" height="20" ${more}/>`;
const ROW = square('a', 50, 50) + square('b', 100, 50) + square('c', 150, 50);

describeInBrowsers('dragSelect', (browser) => {
  /** Opens a drawing. `options` runs in the page; `calls` lists the callbacks. */
  async function open(content, options = () => ({}), { root = '', around = '', headers } = {}) {
    const drawing = `<svg ${root} width="400" height="300">${content}</svg>`;
    const head = `<script>const settings = ${options}</script>`;
    const body = around ? `<div style="${around}">${drawing}</div>` : drawing;
    await browser.open(body, { head, headers });
    await browser.run(() => {
      Object.assign(window, { svg: document.querySelector('svg'), calls: [], clicks: [] });
      const record = (type) => (event) => {
        const call = { type };
        for (const [name, value] of Object.entries(event)) {
          if (Array.isArray(value)) call[name] = value.map(({ id }) => id).join(' ');
          else if (value instanceof SVGRect)
            call[name] = [value.x, value.y, value.width, value.height];
          else if (typeof value !== 'function')
            call[name] = value?.type ?? value?.localName ?? value;
        }
        calls.push(call);
      };
      addEventListener('click', ({ target }) => clicks.push(target.id));
      window.behaviour = SvgWire.dragSelect({
        svg,
        onSelectionStart: record('start'),
        onSelectionChange: record('change'),
        onSelectionEnd: record('end'),
        ...settings(),
      });
    });
  }

  const meeting = () => ({ selector: 'intersection' });
  const allCalls = () => browser.run(() => calls);
  const result = async () =>
    (await allCalls()).findLast(({ type }) => type === 'end').selectedElements;
  const overlay = () => browser.box('.svg-drag-select-area-overlay');
  const itWithTouch = browser.engine === 'chromium' ? it : it.skip;

  async function select(from, to, key) {
    if (key) await browser.keyDown(key);
    await browser.drag(from, to, 2);
    if (key) await browser.keyUp(key);
    return result();
  }

  async function hold(from, ...places) {
    await browser.move(from);
    await browser.down();
    for (const place of places) {
      await browser.move(place);
      await browser.frame();
    }
  }

  describe('as svg-drag-select does', () => {
    it('tells of the start, of each change and of the end', async () => {
      await open(ROW);
      await hold([40, 40], [130, 80], [131, 81], [110, 80]);
      expect(await overlay()).to.deep.equal({ x: 40, y: 40, width: 70, height: 40 });
      await browser.up();
      const [start, grown, shrunk, end, ...more] = await allCalls();
      expect(start).to.include({
        type: 'start',
        svg: 'svg',
        referenceElement: null,
        pointerEvent: 'pointerdown',
      });
      expect(grown).to.include({
        selectedElements: 'a b',
        previousSelectedElements: '',
        newlySelectedElements: 'a b',
      });
      expect(shrunk).to.include({
        selectedElements: 'a',
        previousSelectedElements: 'a b',
        newlyDeselectedElements: 'b',
      });
      expect(end).to.include({
        type: 'end',
        pointerEvent: 'pointerup',
        selectedElements: 'a',
        cancelled: false,
      });
      expect(more).to.deep.equal([]);
      expect((await overlay()).width).to.equal(0);
    });

    it('gives a selector function the band in each system of coordinates', async () => {
      const options = () => ({
        selector: (context) =>
          context.getIntersections().filter((shape) => !context.getEnclosures().includes(shape)),
      });
      await open(ROW, options, { root: 'viewBox="10 20 200 150"', around: 'margin: 30px' });
      expect(await select([230, 150], [50, 70])).to.equal('b');
      expect((await allCalls()).at(-1)).to.deep.include({
        dragAreaInClientCoordinate: [50, 70, 180, 80],
        dragAreaInInitialSvgCoordinate: [20, 40, 180, 80],
        dragAreaInSvgCoordinate: [20, 40, 90, 40],
      });
    });

    it('selects only within referenceElement', async () => {
      await open(`${square('out', 50, 80)}<g>${ROW}</g>`, () => ({
        referenceElement: svg.lastChild,
      }));
      expect(await select([10, 10], [130, 130])).to.equal('a b');
    });

    it('leaves alone a press that onSelectionStart cancels', async () => {
      await open(ROW, () => ({ onSelectionStart: ({ cancel }) => cancel() }));
      await browser.drag([10, 10], [200, 200]);
      expect(await allCalls()).to.deep.equal([]);
    });

    it('leaves nothing behind when cancelled, in the middle of a drag too', async () => {
      await open(ROW);
      await hold([10, 10], [30, 30]);
      await browser.run(() => [behaviour.cancel(), behaviour.cancel()]);
      await browser.move([200, 200]);
      await browser.up();
      await browser.drag([10, 10], [200, 200]);
      expect(await allCalls()).to.have.length(1);
      const left = () => [
        behaviour.dragAreaOverlay.isConnected,
        svg.style.length,
        document.adoptedStyleSheets.length,
      ];
      expect(await browser.run(left)).to.deep.equal([false, 0, 0]);
    });
  });

  describe('finding shapes', () => {
    const hollow = `<line id="line" x1="20" y1="20" x2="120" y2="120" stroke="red"/>
      <circle id="ring" cx="250" cy="100" r="60" fill="none" stroke="red" stroke-width="10"/>`;

    it('passes over the corner of a diagonal and the hole of a ring', async () => {
      await open(hollow, meeting);
      expect(await select([90, 25], [115, 50])).to.equal('');
      expect(await select([230, 80], [270, 120])).to.equal('');
      expect(await select([60, 90], [187, 110])).to.equal('line ring');
    });

    it('matches bounding boxes if asked', async () => {
      await open(hollow, () => ({ selector: 'intersection', match: 'box' }));
      expect(await select([90, 25], [115, 50])).to.equal('line');
      expect(await select([230, 80], [270, 120])).to.equal('ring');
    });

    it('never selects what is hidden or only defined', async () => {
      const hidden = ['display="none"', 'visibility="hidden"', 'opacity="0"', 'fill="none"'];
      const holders = ['defs', 'symbol', 'clipPath', 'mask', 'marker', 'pattern'];
      await open(
        hidden
          .map(
            (how) => `${square('own', 50, 50, how)}<g ${how}><g>${square('deep', 50, 50)}</g></g>`,
          )
          .join('') +
          holders.map((tag) => `<${tag}>${square(tag, 50, 50)}</${tag}>`).join('') +
          `<g visibility="hidden">${square('shown', 50, 50, 'visibility="visible"')}</g>
          <switch>${square('chosen', 50, 50)}${square('spare', 50, 50)}</switch>
          <switch><foreignObject width="9" height="9"><p>Label</p></foreignObject><text id="label" y="50">Label</text></switch>
          <switch>${square('foreign', 50, 50, 'systemLanguage="tlh"')}${square('fallback', 50, 50)}</switch>
          <a href="#"><text id="text" x="50" y="100">Text</text></a><text id="blank"/><path id="empty"/>`,
        meeting,
      );
      expect(await select([200, 200], [0, 0])).to.equal('shown chosen fallback text');
    });

    const surroundings = [
      'transform: scale(0.5)',
      'zoom: 1.5',
      'transform: rotate(90deg) scale(1.2)',
    ];
    for (const css of surroundings) {
      it(`selects the same on a scrolled page under ${css}`, async () => {
        const root = 'viewBox="20 20 200 150" style="border: 9px solid"';
        await open(ROW, meeting, {
          root,
          around: `margin: 300px 100px 2000px; width: 418px; ${css}`,
        });
        const corners = await browser.run(() => {
          scrollTo(0, 150);
          // Found by hit testing, as a person would: engines differ on rectangles under `zoom`.
          const found = {};
          for (let x = 0; x < 800; x += 12) {
            for (let y = 0; y < 800; y += 12) found[document.elementFromPoint(x, y).id] ??= [x, y];
          }
          return [found.a, found.b];
        });
        expect(await select(...corners)).to.equal('a b');
      });
    }

    for (const filler of [0, 6000]) {
      it(`finds what was moved, hidden or added between drags, among ${filler} more`, async () => {
        await open(square('', 300, 200).repeat(filler) + ROW);
        expect(await select([10, 10], [130, 130])).to.equal('a b');
        await browser.run(() => {
          const sheet = document.head.appendChild(document.createElement('style'));
          sheet.textContent = '#a { display: none } #c { transform: translate(-100px, 40px) }';
        });
        expect(await select([10, 10], [130, 130])).to.equal('b c');
        await browser.run(
          (added) => svg.insertAdjacentHTML('beforeend', added),
          square('d', 20, 20),
        );
        expect(await select([10, 10], [130, 130])).to.equal('b c d');
      });
    }

    it('fills in the selection of a large drawing while the pointer rests', async () => {
      await open(square('', 300, 200).repeat(20000) + ROW);
      await browser.run(() => svg.prepend(svg.firstChild.cloneNode()));
      await hold([10, 10], [130, 130]);
      await browser.until(() => calls.at(-1).selectedElements === 'a b');
      await browser.up();
    });

    it('keeps no move waiting for a large drawing to be measured, and ends complete', async () => {
      await open(square('', 300, 200).repeat(2000) + ROW);
      const measured = await browser.run(() => {
        svg.prepend(svg.firstChild.cloneNode());
        let count = 0;
        const { getBBox } = SVGGraphicsElement.prototype;
        SVGGraphicsElement.prototype.getBBox = function () {
          count++;
          return getBBox.call(this);
        };
        function send(type, at) {
          count = 0;
          svg.dispatchEvent(new PointerEvent(type, { clientX: at, clientY: at, bubbles: true }));
          return count;
        }
        send('pointerdown', 10);
        return {
          moves: [80, 130].map((at) => send('pointermove', at)),
          end: send('pointerup', 130),
        };
      });
      expect(measured.moves).to.deep.equal([0, 0]);
      expect(measured.end).to.be.above(2000);
      expect(await result()).to.equal('a b');
    });

    it('selects what is pressed in a large drawing, before the rest is measured', async () => {
      await open(square('', 300, 200).repeat(20000) + ROW, meeting);
      const atOnce = await browser.run(() => {
        svg.prepend(svg.firstChild.cloneNode());
        const at = { clientX: 160, clientY: 60, bubbles: true };
        svg.lastChild.dispatchEvent(new PointerEvent('pointerdown', at));
        return calls.at(-1).selectedElements;
      });
      expect(atOnce).to.equal('c');
    });

    it('keeps fingers from scrolling a large drawing where there is a touch screen', async () => {
      await open(square('', 300, 200).repeat(3000));
      const claims = await browser.run(() =>
        [0, 5].map((value) => {
          behaviour.cancel();
          Object.defineProperty(navigator, 'maxTouchPoints', { value, configurable: true });
          window.behaviour = SvgWire.dragSelect({ svg });
          return svg.style.touchAction;
        }),
      );
      expect(claims).to.deep.equal(['', 'pinch-zoom']);
    });

    const grouped = `<g id="Layer_1"><g id="pump"><g id="g12">${square('a', 50, 50)}</g>
      ${square('b', 100, 50)}${square('off', 300, 50, 'display="none"')}</g>${square('c', 50, 80)}</g>`;

    it('selects a named group when all of it is enclosed, or any of it is met', async () => {
      await open(grouped, () => ({ groups: true }));
      expect(await select([10, 10], [90, 130])).to.equal('c');
      expect(await select([10, 10], [130, 130])).to.equal('pump c');
      await open(grouped, () => ({ groups: true, selector: 'intersection' }));
      expect(await select([10, 10], [60, 60])).to.equal('pump');
      expect(await select([80, 10], [90, 130])).to.equal('');
    });

    it('selects only the shapes that it is given, unpainted ones and HTML too', async () => {
      const more = `${square('spot', 20, 20, 'fill="none"')}
        <g id="box"><foreignObject x="20" y="100" width="20" height="20"/></g>`;
      await open(grouped + more, () => ({ shapes: '#pump, #spot, #box' }));
      expect(await select([10, 10], [130, 130])).to.equal('pump spot box');
    });
  });

  describe('the gesture', () => {
    it('adds with Shift and subtracts with Alt', async () => {
      await open(ROW);
      expect(await select([40, 40], [80, 80])).to.equal('a');
      expect(await select([90, 40], [180, 80], 'Shift')).to.equal('a b c');
      expect(await select([90, 40], [130, 80], 'Alt')).to.equal('a c');
      expect(await select([90, 40], [130, 80])).to.equal('b');
    });

    it("adds to the host's own selection", async () => {
      await open(ROW, () => ({ selection: () => [svg.lastChild] }));
      expect(await select([40, 40], [80, 80], 'Shift')).to.equal('c a');
    });

    it('goes back to the selection before on Escape', async () => {
      await open(ROW);
      await select([40, 40], [80, 80]);
      await hold([90, 40], [180, 80]);
      await browser.press('Escape');
      expect((await overlay()).width).to.equal(0);
      await browser.move([190, 90]);
      await browser.up();
      const [undone, end] = (await allCalls()).slice(-2);
      expect(undone).to.include({ newlySelectedElements: 'a', newlyDeselectedElements: 'b c' });
      expect(end).to.include({ selectedElements: 'a', cancelled: true });
      expect(await browser.run(() => clicks)).to.deep.equal([]);
    });

    it('swallows the click after a drag, and no other', async () => {
      await open(ROW, meeting);
      await select([52, 52], [68, 68]);
      await browser.click('#b');
      expect(await browser.run(() => clicks)).to.deep.equal(['b']);
      expect(await result()).to.equal('b');
    });

    it('says nothing of a click, given a threshold', async () => {
      await open(ROW, () => ({ threshold: 4, selector: 'intersection' }));
      await browser.click('#b');
      expect(await allCalls()).to.deep.equal([]);
      expect(await select('#a', '#b')).to.equal('a b');
    });

    it('begins only on presses that pass the filter', async () => {
      await open(ROW, () => ({ filter: (event) => event.shiftKey }));
      await browser.drag([10, 10], [200, 200]);
      expect(await allCalls()).to.deep.equal([]);
      expect(await select([10, 10], [90, 90], 'Shift')).to.equal('a');
    });

    it("selects an input's text from within it, and no text from elsewhere", async () => {
      await open(`<text x="20" y="120">A label to drag over</text>
        <foreignObject width="200" height="30"><input value="some text"></foreignObject>`);
      await browser.drag([22, 115], [150, 118]);
      expect(
        await browser.run(() => [String(getSelection()), calls.splice(0).length]),
      ).to.deep.equal(['', 2]);
      await browser.drag([5, 10], [150, 12]);
      expect(await browser.run(() => [document.activeElement.selectionEnd, calls])).to.deep.equal([
        9,
        [],
      ]);
    });

    it('leaves a large drawing with no text unstyled, and still selects no text around it', async () => {
      await open(ROW + square('', 300, 200).repeat(2000), () => ({ autoScroll: false }), {
        around: 'height: 150px; overflow: auto',
      });
      await browser.run(() => document.body.append('Words below the drawing'));
      await hold([40, 40], [90, 100], [130, 160]);
      await browser.up();
      expect(await result()).to.equal('a b');
      const after = await browser.run(() => ({
        text: String(getSelection()),
        scrolled: svg.parentElement.scrollTop,
        isStyled: svg.style.length > 0,
      }));
      expect(after).to.deep.equal({
        text: '',
        scrolled: 0,
        isStyled: browser.engine === 'firefox',
      });
    });

    it('scrolls a box at its edge, and keeps hold of the first corner', async () => {
      await open(ROW + square('far', 50, 270), undefined, {
        around: 'height: 150px; overflow: auto',
      });
      await hold([40, 40], [90, 149]);
      await browser.until(() => calls.at(-1).selectedElements === 'a far');
      await browser.up();
    });

    it('scrolls the page at its edge, but not past the drawing', async () => {
      await open(square('far', 50, 270), undefined, { around: 'margin: 700px 0 2000px' });
      const bottom = await browser.run(() => innerHeight - 1);
      await hold([40, 720], [90, bottom]);
      await browser.until(() => svg.getBoundingClientRect().bottom <= innerHeight);
      await browser.frame();
      await browser.up();
      expect(await result()).to.equal('far');
      expect(await browser.run(() => svg.getBoundingClientRect().bottom)).to.be.closeTo(bottom, 2);
    });

    it("pans the host's own view at the edge", async () => {
      await open(`<g>${ROW}${square('far', 600, 50)}</g>`, () => {
        let x = 0;
        const autoScroll = (dx) =>
          svg.firstChild.setAttribute('transform', `translate(${(x -= dx)})`);
        return { referenceElement: svg.firstChild, autoScroll };
      });
      await hold([90, 40], [420, 90]);
      await browser.until(() => calls.at(-1).selectedElements === 'b c far');
      await browser.up();
      expect((await allCalls()).at(-1).dragAreaInReferenceCoordinate[0]).to.be.closeTo(90, 0.01);
    });

    itWithTouch('selects by a finger, and gives way to a second one', async () => {
      await open(ROW, undefined, { around: 'height: 3000px' });
      let finger = await browser.touch(130, 200);
      for (const y of [150, 100, 40]) await finger.move(40, y);
      await finger.end();
      await browser.until(() => calls.at(-1).type === 'end');
      expect(await result()).to.equal('a b');
      finger = await browser.touch(140, 40);
      await finger.move(190, 90);
      const second = await browser.touch(300, 200);
      await browser.until(() => calls.at(-1).cancelled);
      await second.end();
      await finger.end();
      expect(await result()).to.equal('a b');
    });

    itWithTouch(
      'scrolls the page by a finger that the filter turns away, and by no other',
      async () => {
        await open(ROW, () => ({ filter: (event) => event.clientX < 200 }), {
          around: 'height: 3000px',
        });
        async function swipe(x) {
          const finger = await browser.touch(x, 200);
          for (const y of [150, 100, 40]) await finger.move(x - 200 + y, y);
          await finger.end();
        }
        await swipe(190);
        await browser.until(() => calls.at(-1).selectedElements === 'a b c' && scrollY === 0);
        await swipe(390);
        await browser.until(() => scrollY > 0);
      },
    );

    itWithTouch('selects by a pen', async () => {
      await open(ROW);
      const session = await browser.page.createCDPSession();
      for (const [type, x] of [
        ['mousePressed', 40],
        ['mouseMoved', 90],
        ['mouseReleased', 90],
      ]) {
        const event = { type, x, y: x, button: 'left', clickCount: 1, pointerType: 'pen' };
        await session.send('Input.dispatchMouseEvent', event);
      }
      await session.detach();
      expect(await result()).to.equal('a');
    });

    it('goes on when a callback throws', async () => {
      await open(ROW, () => ({ onSelectionChange: () => null.missing }));
      expect(await select([40, 40], [80, 80])).to.equal('a');
      expect(await browser.run(() => pageErrors)).to.have.length(1);
    });

    it('names an option that is wrong', async () => {
      await open(ROW);
      const messages = await browser.run(() =>
        [{ svg: null }, { svg, selector: 'touch' }, { svg, match: 'bbox' }].map((options) => {
          try {
            return SvgWire.dragSelect(options);
          } catch ({ code, message }) {
            return `${code} ${message}`;
          }
        }),
      );
      expect(messages).to.deep.equal([
        'bad-option dragSelect: "svg" is null. Give an inline <svg> element.',
        'bad-option dragSelect: "selector" is touch. Give "enclosure", "intersection" or a function.',
        'bad-option dragSelect: "match" is bbox. Give "outline" or "box".',
      ]);
    });
  });

  describe('the overlay', () => {
    const look = () => getComputedStyle(behaviour.dragAreaOverlay).borderTopStyle;

    it('has a look of its own under a strict policy for styles', async () => {
      await open(ROW, undefined, { headers: { 'content-security-policy': "style-src 'none'" } });
      expect(await browser.run(look)).to.equal('solid');
    });

    it("takes the page's look", async () => {
      await open('<style>.svg-drag-select-area-overlay { border: 1px dotted gray }</style>');
      expect(await browser.run(look)).to.equal('dotted');
    });

    it('lies under the pointer in a modal dialog that is transformed', async () => {
      await open(ROW);
      await browser.run(() => {
        const dialog = document.body.appendChild(document.createElement('dialog'));
        dialog.style.cssText = 'margin: 20px; transform: scale(0.5); transform-origin: 0 0';
        dialog.append(svg);
        dialog.showModal();
      });
      await hold([40, 40], [130, 80]);
      expect(await overlay()).to.deep.equal({ x: 40, y: 40, width: 90, height: 40 });
      await browser.press('Escape');
      await browser.up();
      const isShown = () => behaviour.dragAreaOverlay.closest('dialog').open;
      expect(await browser.run(isShown)).to.equal(true);
    });
  });
});
