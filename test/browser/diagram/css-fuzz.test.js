import { expect } from 'chai';
import fc from 'fast-check';
import { describeInBrowsers } from '../../support/browser/index.js';
import { fuzzOptions, mutated } from '../../support/fuzz.js';

const SHEET = `@namespace x url(urn:x); p, #a > .b:not([c="}"])::after { color: red; background: url("a.png"); & + p { color: red } }
  /* } */ @media screen and (width > 1px) { * { color: red !important } } @keyframes k { to { color: red } }
  @layer l { :root, body p { --v: { a: b }; color: red; animation: k 1s } } @font-face { font-family: F; src: url(f.woff) }`;

/** Each would be read differently once a bad token in it was left out. */
const TRICKY = [
  '@namespace x url("\n a(b); p { color: red } )',
  'a url("\n a(b), p { color: red } ) { color: red }',
  'u/**/rl(a ")" ), p { color: red }',
];

describeInBrowsers('A damaged stylesheet', (browser) => {
  it('still gives the browser only rules for its own drawing', async () => {
    const sheets = [...TRICKY, ...fc.sample(mutated(SHEET), fuzzOptions(150))];
    await browser.open('<p id="a" class="b">Text</p><p></p><div id="host" hidden></div>');
    const { leaks, rules } = await browser.run(async (all) => {
      const found = { leaks: [], rules: 0 };
      const page = [...document.querySelectorAll('*')];
      const visit = (parent, css) => {
        for (const rule of parent.cssRules ?? []) {
          const selector = rule.selectorText
            ?.replace(/(?<!\\)::[\w-]+|x\|/g, '')
            .replaceAll('&', ':is(*)');
          if (selector && page.some((element) => element.matches(selector))) found.leaks.push(css);
          found.rules += Number(Boolean(selector));
          visit(rule, css);
        }
      };
      for (const css of all) {
        const view = SvgWire.diagram('#host', {
          svgContent: '<svg viewBox="0 0 1 1"/>',
          styles: `${css};`,
          patterns: [],
        });
        await view.ready;
        for (const { sheet } of view.el.querySelectorAll('style')) visit(sheet, css);
        view.remove();
      }
      return found;
    }, sheets);
    expect(leaks).to.deep.equal([]);
    expect(rules).to.be.above(sheets.length * 3);
  });
});
