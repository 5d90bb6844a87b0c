import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { axeViolations, expectSameBox, mount, textOf, values } from '../../support/diagram-page.js';
import { boxes, control } from '../../support/drawings.js';

const MENU = '[role=menu]';

describeInBrowsers('A diagram’s menu', (browser) => {
  const focused = () => browser.run(() => document.activeElement.textContent);
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'svgwire-'))));
  after(() => rmSync(folder, { recursive: true }));

  it('opens exactly at the pointer, even in a transformed host, and stays in the window', async () => {
    const body = '<div id="host" style="transform: translate(0, 30px); overflow: hidden"></div>';
    await mount(browser, boxes('input-a'), {}, { body });
    await browser.click([500, 300], 'right');
    await expectSameBox(browser, MENU, { x: 500, y: 300 });
    expect(await axeViolations(browser)).to.deep.equal([]);
    const right = await browser.run(() => document.documentElement.clientWidth);
    await browser.click([right - 5, 400], 'right');
    const { x, width } = await browser.box(MENU);
    expect(x + width).to.be.within(right - 6, right);
    await browser.click([100, 500]);
    expect(await textOf(browser, MENU)).to.equal(null);
  });

  it('is worked by keys, runs the page’s own entries, and gives the focus back', async () => {
    await mount(browser, boxes('lamp'), () => ({
      fields: { lamp: { control: 'toggle' } },
      menu: [{ label: '<b>Mine</b>', action: () => d.set({ lamp: true }) }],
    }));
    await browser.press('Tab');
    await browser.press('Shift', 'F10');
    expect(await focused()).to.equal('Load SVG…');
    await browser.press('ArrowUp');
    expect(await focused()).to.equal('<b>Mine</b>');
    await browser.press('Enter');
    expect(await values(browser)).to.deep.equal({ lamp: true });
    expect(await browser.run(() => document.activeElement.id)).to.equal('lamp');
    await browser.press('Shift', 'F10');
    await browser.press('r');
    expect(await focused()).to.equal('Reset values');
    await browser.press('Escape');
    expect(await textOf(browser, MENU)).to.equal(null);
  });

  it('opens on a long press', async () => {
    await mount(browser, boxes('input-a'));
    await browser.run(() => {
      const press = {
        pointerType: 'touch',
        isPrimary: true,
        clientX: 300,
        clientY: 200,
        bubbles: true,
      };
      d.svg.dispatchEvent(new PointerEvent('pointerdown', press));
    });
    await browser.until(() => document.querySelector('[role=menu]') !== null);
    await expectSameBox(browser, MENU, { x: 300, y: 200 });
  });

  it('leaves the browser’s own menu in a text input, and with menu: false', async () => {
    const allowsOwn = (selector) =>
      document
        .querySelector(selector)
        .dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }));
    await mount(browser, boxes('input-a'));
    expect(await browser.run(allowsOwn, control('a'))).to.equal(true);
    expect(await browser.run(allowsOwn, '#input-a')).to.equal(false);
    await mount(browser, boxes('input-a'), { menu: false });
    expect(await browser.run(allowsOwn, '#input-a')).to.equal(true);
  });

  it('loads a chosen file through a hidden input, and the same file again', async () => {
    await mount(browser, boxes('input-a'), { defaultInputs: { a: '1' } });
    await browser.run(() => {
      window.opened = 0;
      d.el.addEventListener(
        'click',
        (event) => {
          if (event.target.type !== 'file') return;
          event.preventDefault();
          window.opened++;
        },
        true,
      );
    });
    await browser.click([500, 300], 'right');
    await browser.click('[role=menuitem]');
    const holder = () => {
      const { parentNode } = document.querySelector('[type=file]');
      return [window.opened, parentNode.localName, getComputedStyle(parentNode).display];
    };
    expect(await browser.run(holder)).to.deep.equal([1, 'foreignObject', 'none']);
    const file = join(folder, 'next.svg');
    for (const name of ['b', 'c']) {
      writeFileSync(file, boxes('input-a', `input-${name}`));
      await browser.upload('[type=file]', file);
      await browser.until((key) => key in d.values(), name);
    }
    expect(await values(browser)).to.deep.equal({ a: '1', c: '' });
  });

  it('takes a dropped file', async () => {
    await mount(browser, boxes('input-a'));
    await browser.run((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'dropped.svg'));
      d.svg.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, boxes('input-b'));
    await browser.until(() => 'b' in d.values());
    expect(await values(browser)).to.deep.equal({ b: '' });
  });
});
