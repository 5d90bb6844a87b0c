import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { mount } from '../../support/diagram-page.js';
import { box, boxes, svg } from '../../support/drawings.js';

describeInBrowsers('What a page brings from svg-interactive', (browser) => {
  for (const theme of ['default', 'minimal', 'bordered']) {
    it(`sets --svg-field-border-width in the theme ${theme}`, async () => {
      const head = '<style>:root { --svg-field-border-width: 5px }</style>';
      await mount(browser, boxes('input-a', 'output-b'), { theme }, { head });
      const widths = await browser.run(() =>
        Array.from(
          document.querySelectorAll('.sw-input, .sw-output'),
          (control) => getComputedStyle(control).borderBottomWidth,
        ),
      );
      expect(widths).to.deep.equal(['5px', '5px']);
    });
  }

  it('matches the whole of a class attribute, as well as each class', async () => {
    const drawing = svg(box('one', 0, 'class="a big"') + box('two', 1, 'class="b big"'));
    const patterns = [{ attribute: 'class', ids: ['a big', 'b'], type: 'input' }];
    await mount(browser, drawing, { patterns });
    expect(await browser.run(() => d.fields.pluck('name'))).to.deep.equal(['a big', 'b']);
  });
});
