/* global core */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { sourceScript } from '../../support/browser/source.js';

const surroundings = {
  'no CSS transform': ['', 'border: none; padding: 0'],
  'a border and padding': ['', ''],
  'a CSS shift': ['translate: 10% 30px', ''],
  'a CSS scale': ['transform: scale(0.6, 1.2)', ''],
  'a CSS rotation': ['rotate: 25deg; scale: 0.8', ''],
  'CSS zoom': ['zoom: 1.5', ''],
  'a transform on the SVG itself': ['zoom: 0.8', 'transform: translate(40px, 9px) rotate(-10deg)'],
};

describeInBrowsers('screenMatrix', (browser) => {
  for (const [name, [around, own]] of Object.entries(surroundings)) {
    it(`says where a point is drawn under ${name}`, async () => {
      const dot = '<circle cx="30" cy="40" r="1.6"/>';
      await browser.open(
        `<div style="margin: 200px 90px 2000px; width: 500px; ${around}">
          <svg width="400" height="300" viewBox="-20 10 200 100"
              style="border: 7px solid; padding: 5px; ${own}">
            ${dot}<g transform="rotate(20) scale(2 1)">${dot}</g>
            <g style="transform: translate(20px, 5px) scale(1.5)">${dot}</g>
            <svg x="50" y="20" width="50" height="50" viewBox="10 10 80 80">${dot}</svg>
          </svg></div>`,
        { bundle: false, head: sourceScript(browser, 'core', 'lib/base/screen-matrix.ts') },
      );
      const errors = await browser.run(() => {
        scrollTo(0, 120);
        return [...document.querySelectorAll('circle')].flatMap((circle) => {
          return [circle, circle.parentNode].map((element) => {
            const { x, y } = core.screenMatrix(element).transformPoint({ x: 30, y: 40 });
            // Hit testing is the judge: bounding rectangles have faults of their own.
            const hits = [];
            for (let dx = -12; dx <= 12; dx++) {
              for (let dy = -12; dy <= 12; dy++) {
                const at = [Math.round(x) + dx, Math.round(y) + dy];
                if (document.elementFromPoint(...at) === circle) hits.push(at);
              }
            }
            const mean = (axis) => hits.reduce((sum, at) => sum + at[axis], 0) / hits.length;
            return hits.length > 0 ? Math.hypot(mean(0) - x, mean(1) - y) : 99;
          });
        });
      });
      expect(Math.max(...errors), errors.map((error) => error.toFixed(1)).join(' ')).to.be.below(1);
      expect(await browser.run(() => document.querySelector('polygon'))).to.equal(null);
    });
  }
});
