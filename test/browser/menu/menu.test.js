/* global menus, owner */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { sourceScript } from '../../support/browser/source.js';

/** Each gives the node to put the menu's owner in. All cover 600 by 400 pixels at the top left. */
const places = {
  'a frame': () => {
    const { body } = document.querySelector('iframe').contentDocument;
    body.style.margin = 0;
    return body;
  },
  'an open shadow root': () => document.querySelector('#host').attachShadow({ mode: 'open' }),
  'a closed shadow root': () => document.querySelector('#host').attachShadow({ mode: 'closed' }),
};

describeInBrowsers('A menu', (browser) => {
  let head;
  before(() => (head = sourceScript(browser, 'menus', 'lib/views/menu/context-menu.ts')));

  const isOpen = () => browser.run(() => !!owner.getRootNode().querySelector('.sw-menu'));

  async function openMenu() {
    await browser.click([30, 10]);
    await browser.press('Shift', 'F10');
    expect(await isOpen()).to.equal(true);
  }

  for (const [name, findParent] of Object.entries(places)) {
    describe(`in ${name}`, () => {
      beforeEach(async () => {
        const size = 'display: block; border: 0; width: 600px; height: 400px';
        const body =
          name === 'a frame'
            ? `<iframe srcdoc="<!doctype html><body>" style="${size}"></iframe>`
            : `<div id="host" style="${size}"></div>`;
        await browser.open(`${body}<script>window.findParent = ${findParent}</script>`, {
          head,
          bundle: false,
        });
        await browser.run(() => {
          window.owner = window.findParent().appendChild(document.createElement('div'));
          Object.assign(owner, { tabIndex: 0, style: 'width: 300px; height: 200px' });
          menus.attachMenu(owner, () => [{ label: 'Go', action: () => (window.chosen = true) }]);
        });
        // Firefox aims a click in a frame by the layout that was last painted.
        await browser.frame();
        await openMenu();
      });

      it('closes on a click beside it, and on one in the page around', async () => {
        for (const point of [
          [280, 180],
          [500, 350],
          [900, 600],
        ]) {
          await browser.click(point);
          await browser.until(() => !owner.getRootNode().querySelector('.sw-menu'));
          await openMenu();
        }
      });

      it('runs the entry that is clicked', async () => {
        await browser.click([60, 44]);
        expect(await browser.run(() => window.chosen)).to.equal(true);
        expect(await isOpen()).to.equal(false);
      });

      it('gives the focus back', async () => {
        await browser.press('Escape');
        expect(await browser.run(() => owner.getRootNode().activeElement === owner)).to.equal(true);
      });
    });
  }
});
