/* global gestures, view, clicks */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { sourceScript } from '../../support/browser/source.js';

describeInBrowsers('panZoom', (browser) => {
  let head;
  before(() => (head = sourceScript(browser, 'gestures', 'lib/gestures/pan-zoom/pan-zoom.ts')));

  async function open(options = {}, around = '') {
    const field = (id, x, y) => `<foreignObject x="${x}" y="${y}" width="80" height="24">
      <input id="${id}" value="some text" style="width: 70px"></foreignObject>`;
    await browser.open(
      `<div style="margin: 100px 100px 3000px; width: 400px; ${around}">
        <div id="surface" style="height: 300px; overflow: hidden">
          <svg width="400" height="300" style="display: block"><g id="content">
            <rect id="shape" x="90" y="90" width="40" height="20"/>
            ${field('first', 10, 10)}${field('last', 300, 260)}
          </g></svg></div></div>`,
      { head, bundle: false },
    );
    await browser.run((settings) => {
      const [surface, content] = document.querySelectorAll('#surface, #content');
      const onChange = ({ x, y, k }) =>
        content.setAttribute('transform', `translate(${x} ${y}) scale(${k})`);
      window.view = gestures.panZoom({ surface, onChange, ...settings });
      window.clicks = 0;
      addEventListener('click', () => window.clicks++);
    }, options);
  }

  const state = () => browser.run(() => view.transform());
  const zoomIn = () => browser.run(() => view.set({ x: -200, y: -150, k: 2 }));
  const itWithTouch = browser.engine === 'chromium' ? it : it.skip;

  it('pans by a drag, stops at the edge of the content, and swallows the click', async () => {
    await open();
    await zoomIn();
    await browser.drag([300, 300], [340, 320]);
    expect(await state()).to.deep.equal({ x: -160, y: -130, k: 2 });
    await browser.drag([300, 300], [700, 600]);
    expect(await state()).to.deep.equal({ x: 0, y: 0, k: 2 });
    expect(await browser.run(() => clicks)).to.equal(0);
  });

  it('lets a click and its press reach the page', async () => {
    await open();
    await browser.run(() => addEventListener('mousedown', () => (window.clicks += 10)));
    await browser.click('#shape');
    expect(await browser.run(() => clicks)).to.equal(11);
  });

  it('keeps the content under the pointer under a CSS scale and rotation', async () => {
    await open({ limits: false }, 'transform: rotate(20deg) scale(0.7)');
    const [x, y] = await browser.point('#shape');
    await browser.drag([x, y], [x + 60, y + 30]);
    const after = await browser.point('#shape');
    expect(Math.hypot(after[0] - x - 60, after[1] - y - 30)).to.be.below(1.5);
  });

  it('leaves a plain wheel to the page', async () => {
    await open();
    await browser.wheel([300, 300], 100);
    await browser.until(() => scrollY > 0);
    expect(await state()).to.deep.equal({ x: 0, y: 0, k: 1 });
  });

  it('zooms about the pointer with Ctrl and the wheel', async () => {
    // WebKit's driver cannot hold a key over a wheel.
    await open(browser.engine === 'webkit' ? { wheel: 'zoom' } : {});
    await browser.keyDown('Control');
    await browser.wheel('#shape', -100);
    await browser.keyUp('Control');
    await browser.until(() => view.transform().k > 1);
    expect(await browser.point('#shape')).to.deep.equal([210, 200]);
  });

  it('pans by the wheel if asked, and hands it to the page at the end', async () => {
    await open({ wheel: 'pan' });
    await zoomIn();
    await browser.wheel([300, 300], 100);
    await browser.until(() => view.transform().y < -150);
    expect(await browser.run(() => scrollY)).to.equal(0);
    await open({ wheel: 'pan' });
    await browser.wheel([300, 300], 100);
    await browser.until(() => scrollY > 0);
  });

  it('pans as far for a wheel that counts in lines or in pages', async () => {
    await open({ wheel: 'pan', limits: false });
    const turn = (deltaMode) => {
      const event = new WheelEvent('wheel', { deltaY: 2, deltaMode, cancelable: true });
      view.set({ y: 0 });
      document.querySelector('#surface').dispatchEvent(event);
      return view.transform().y;
    };
    for (const [deltaMode, y] of [-2, -32, -600].entries()) {
      expect(await browser.run(turn, deltaMode)).to.equal(y);
    }
  });

  it('zooms by the events that Safari sends for a pinch on a trackpad', async () => {
    await open();
    const reachedPage = await browser.run(() =>
      [
        ['gesturestart', 1],
        ['gesturechange', 1.5],
        ['gesturechange', 3],
      ].map(([type, scale]) => {
        const event = new MouseEvent(type, { clientX: 210, clientY: 200, cancelable: true });
        return document.querySelector('#surface').dispatchEvent(Object.assign(event, { scale }));
      }),
    );
    expect(reachedPage).to.deep.equal([false, false, false]);
    expect(await state()).to.deep.equal({ x: -220, y: -200, k: 3 });
  });

  it('zooms, pans and fits by keys, but not from within an input', async () => {
    await open();
    await browser.click([300, 300]);
    await browser.type('=');
    await browser.press('ArrowRight');
    expect(await state()).to.deep.equal({ x: -100, y: -37.5, k: 1.25 });
    await browser.type('0');
    await browser.click('#first');
    await browser.type('=');
    expect(await state()).to.deep.equal({ x: 0, y: 0, k: 1 });
  });

  it('lets a drag in an input select its text', async () => {
    await open({ limits: false });
    await browser.drag([115, 120], [175, 120]);
    expect(await state()).to.deep.equal({ x: 0, y: 0, k: 1 });
    const selected = () =>
      document.activeElement.selectionEnd - document.activeElement.selectionStart;
    expect(await browser.run(selected)).to.be.above(3);
  });

  it('leaves a drag to an element that stops its mousedown', async () => {
    await open({ limits: false });
    await browser.run(() =>
      document.querySelector('#shape').addEventListener('mousedown', (e) => e.stopPropagation()),
    );
    await browser.drag('#shape', [300, 300]);
    expect(await state()).to.deep.equal({ x: 0, y: 0, k: 1 });
  });

  it('zooms to a shape', async () => {
    await open();
    await zoomIn();
    await browser.run(() => view.zoomTo(document.querySelector('#shape'), { margin: 40 }));
    expect(await browser.box('#shape')).to.deep.equal({ x: 140, y: 170, width: 320, height: 160 });
  });

  it('brings in a field that is tabbed to', async () => {
    await open();
    await browser.run(() => view.set({ k: 3 }));
    await browser.click('#first');
    await browser.press('Tab');
    await browser.frame();
    const point = await browser.point('#last');
    expect(await browser.run((at) => document.elementFromPoint(...at).id, point)).to.equal('last');
    expect(await browser.run(() => scrollY)).to.equal(0);
  });

  itWithTouch('zooms by a pinch', async () => {
    await open();
    const fingers = [await browser.touch(280, 250), await browser.touch(320, 250)];
    await fingers[0].move(240, 250);
    await fingers[1].move(360, 250);
    for (const finger of fingers) await finger.end();
    await browser.until(() => view.transform().k === 3);
    expect(await browser.run(() => visualViewport.scale)).to.equal(1);
  });

  itWithTouch('pans on with the finger that stays down after a pinch', async () => {
    await open({ limits: false });
    const [stays, goes] = [await browser.touch(210, 200), await browser.touch(250, 200)];
    await goes.move(290, 200);
    await goes.end();
    await stays.move(240, 230);
    await stays.end();
    await browser.frame();
    expect((await state()).k).to.equal(2);
    expect(await browser.point('#shape')).to.deep.equal([240, 230]);
  });

  itWithTouch('pans by a finger, and scrolls the page where the view cannot move', async () => {
    async function swipe() {
      const finger = await browser.touch(300, 300);
      for (const y of [270, 240, 220]) await finger.move(300, y);
      await finger.end();
    }
    await open();
    await zoomIn();
    await swipe();
    await browser.until(() => view.transform().y === -230 && scrollY === 0);
    await browser.run(() => view.fit());
    await swipe();
    await browser.until(() => scrollY > 0);
  });

  it('lets go of everything when removed, in the middle of a drag too', async () => {
    await open({ limits: false });
    await browser.move([300, 300]);
    await browser.down();
    await browser.move([320, 300]);
    await browser.run(() => view.remove());
    await browser.move([340, 300]);
    await browser.up();
    await browser.drag([300, 300], [350, 350]);
    expect(await browser.point('#shape')).to.deep.equal([230, 200]);
    expect(await browser.run(() => document.querySelector('[tabindex]'))).to.equal(null);
  });
});
