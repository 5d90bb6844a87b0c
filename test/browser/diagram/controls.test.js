import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import {
  attributeOf,
  axeViolations,
  fill,
  HOST,
  mount,
  outputs,
  textOf,
  values,
} from '../../support/diagram-page.js';
import { box, boxes, control, svg } from '../../support/drawings.js';

const inForm = {
  body: `<form><input aria-label="before" id="before">${HOST}<button id="send">Send</button></form>`,
};
const submitted = () => [...new FormData(document.forms[0])].map((pair) => pair.join('='));

describeInBrowsers('A diagram’s controls', (browser) => {
  it('give typed values from real input', async () => {
    const fields = {
      n: { control: 'number', step: 0.1, max: 2 },
      r: { control: 'range', min: 0, max: 10, unit: 'V' },
      c: { control: 'checkbox' },
      o: { control: 'radio', options: [1, 2] },
      s: { options: 's=Small, l=Large' },
      t: { control: 'textarea' },
      y: { control: 'date', value: '2026-03-04' },
    };
    await mount(browser, boxes(...Object.keys(fields)), { fields });
    await fill(browser, control('n'), '1.1');
    await browser.press('ArrowUp');
    await browser.press('Tab');
    await browser.press('End');
    await browser.click('#c');
    await browser.click('[type=radio][value="2"]');
    await browser.press('Tab');
    await browser.press('ArrowDown');
    await browser.click('#t');
    await browser.type('a');
    await browser.press('Enter');
    await browser.type('b');
    expect(await values(browser)).to.deep.equal({
      n: 1.2,
      r: 10,
      c: true,
      o: 2,
      s: 'l',
      t: 'a\nb',
      y: '2026-03-04',
    });
    expect(await axeViolations(browser)).to.deep.equal([]);
  });

  it('read and show numbers in the page’s language, and explain one that is not', async () => {
    const fields = { a: { control: 'number' }, b: { formula: 'a * 2' } };
    await mount(browser, boxes('input-a', 'output-b'), { fields }, { lang: 'de' });
    await fill(browser, control('a'), '1.234,25');
    expect(await values(browser)).to.deep.equal({ a: 1234.25 });
    expect(await textOf(browser, 'output')).to.equal('2.468,5');
    await fill(browser, control('a'), '1.5');
    expect(await outputs(browser)).to.deep.equal({ b: '' });
    expect(await attributeOf(browser, control('a'), 'aria-invalid')).to.equal('true');
    expect(await textOf(browser, '.sw-hint')).to.equal('Enter a number such as 1234,5.');
    await fill(browser, control('a'), '1,5');
    expect(await textOf(browser, '.sw-hint')).to.equal(null);
  });

  it('keep the focus and the caret through updates', async () => {
    await mount(browser, boxes('input-a', 'input-b', 'output-c'), () => ({
      onInputChange: (name, value) => name === 'a' && d.set({ a: value.toUpperCase(), b: value }),
      onOutputCompute: ({ a }) => ({ c: a }),
    }));
    await fill(browser, control('a'), 'ad');
    await browser.press('ArrowLeft');
    await browser.type('b');
    await browser.run(() => void (document.querySelector('#host').style.width = '600px'));
    await browser.frame();
    await browser.type('c');
    expect(await outputs(browser)).to.deep.equal({ c: 'ABCD' });
  });

  it('keep a composition going through updates', async function () {
    if (browser.engine !== 'chromium') this.skip();
    await mount(browser, boxes('input-a', 'input-b'), () => ({
      onInputChange: (name, value) => name === 'a' && d.set({ b: value }),
    }));
    await browser.click(control('a'));
    const session = await browser.page.createCDPSession();
    for (const text of ['に', 'にほ'])
      await session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await session.send('Input.insertText', { text: '日本' });
    expect(await values(browser)).to.deep.equal({ a: '日本', b: '日本' });
  });

  it('scroll long text inside their shape', async () => {
    const value = '<p onclick="x()">Long <b>text</b></p><script>x()</script>'.repeat(20);
    await mount(browser, boxes('note'), { fields: { note: { control: 'html', value } } });
    expect(
      await browser.run(
        () =>
          d.el.querySelectorAll('.sw-block b').length +
          ' ' +
          d.el.querySelectorAll('script,[onclick]').length,
      ),
    ).to.equal('20 0');
    // The browser drops a turn that comes before it knows of the box, so there are several.
    for (let turn = 0; turn < 3; turn++) await browser.wheel('#note', 120);
    await browser.until(() => document.querySelector('.sw-block').scrollTop > 0);
  });

  it('take their look from the theme, its variables and then the page’s classes', async () => {
    const head =
      '<style>#host { --svg-input-border: rgb(1, 2, 3); --svg-field-font-size: 21px } .blue { background: rgb(0, 0, 255) }</style>';
    const look = () => {
      const { borderBottomColor, borderTopWidth, backgroundColor, fontSize } = getComputedStyle(
        document.querySelector('.sw-input'),
      );
      return [borderBottomColor, Math.round(parseFloat(borderTopWidth)), backgroundColor, fontSize];
    };
    for (const [theme, width] of Object.entries({ default: 1, minimal: 0, bordered: 2 })) {
      await mount(browser, boxes('input-a'), { theme, inputClassName: 'blue' }, { head });
      expect(await browser.run(look)).to.deep.equal([
        'rgb(1, 2, 3)',
        width,
        'rgb(0, 0, 255)',
        '21px',
      ]);
    }
    await mount(browser, boxes('input-a'), { theme: 'none' }, { head });
    expect((await browser.run(look))[0]).not.to.equal('rgb(1, 2, 3)');
  });

  it('are submitted, reset and required with the form around them', async () => {
    const fields = {
      n: { control: 'number', value: 1.5, required: true },
      o: { control: 'radio', options: 'x,y', value: 'x' },
      lamp: { control: 'toggle', required: true },
      seats: { control: 'choice', multiple: true, options: ['A1', 'A2'] },
    };
    await mount(
      browser,
      boxes('n', 'o', 'lamp', 'A1', 'A2'),
      { fields },
      {
        ...inForm,
        lang: 'de',
        head: '<script src="/node_modules/jquery/dist/jquery.js"></script>',
      },
    );
    await browser.run(() =>
      document.forms[0].addEventListener(
        'submit',
        (event) => (window.sent = !event.preventDefault()),
      ),
    );
    await browser.click('#send');
    expect(
      await browser.run(() => [window.sent ?? false, document.activeElement.id]),
    ).to.deep.equal([false, 'lamp']);
    for (const place of ['#lamp', '#A1', '#A2', '[value=y]']) await browser.click(place);
    await fill(browser, control('n'), '');
    expect(await browser.run(() => document.forms[0].checkValidity())).to.equal(false);
    await browser.type('2,5');
    await browser.click('#send');
    const all = ['n=2.5', 'o=y', 'lamp=true', 'seats=A1', 'seats=A2'];
    expect(await browser.run(submitted)).to.have.members(all);
    expect(
      await browser.run(() => [window.sent, ...window.jQuery('form').serialize().split('&')]),
    ).to.have.members([true, ...all]);
    expect(await axeViolations(browser)).to.deep.equal([]);
    await browser.run(() => document.forms[0].reset());
    expect(await browser.run(submitted)).to.have.members(['n=1.5', 'o=x', 'lamp=false']);
    expect(
      await browser.run(() => [
        document.querySelector('.sw-input').value,
        document.querySelector(':checked').value,
      ]),
    ).to.deep.equal(['1,5', 'x']);
  });

  it('are tabbed through in reading order, shapes too, unless an order is set', async () => {
    const drawing = svg(
      box('input-e', 4) +
        box('lamp', 1, 'data-control="toggle"') +
        box('input-c', 2) +
        box('input-a', 0) +
        box('input-first', 5, 'data-tabindex="1"') +
        box('output-x', 3),
    );
    await mount(browser, drawing, {}, inForm);
    const walk = async (...keys) => {
      const names = [];
      for (let step = 0; step < 6; step++) {
        await browser.press(...keys);
        names.push(
          await browser.run(() => document.activeElement.id || document.activeElement.ariaLabel),
        );
      }
      return names.join(' ');
    };
    await browser.click('#before');
    expect(await walk('Tab')).to.equal('first a lamp c e send');
    expect(await walk('Shift', 'Tab')).to.equal('e c lamp a first before');
  });

  it('are drawn only near the view when there are thousands, with nothing lost', async () => {
    const shapes = Array.from({ length: 1500 }, (_, place) => box(`input-f${place}`, place));
    const fields = { f1400: { required: true } };
    await mount(browser, svg(shapes.join(''), 'viewBox="0 0 400 22520"'), { fields }, inForm);
    const drawn = () => browser.run(() => document.querySelectorAll('.sw-field').length);
    const focused = () => browser.run(() => document.activeElement.ariaLabel);
    expect(await drawn()).to.be.within(20, 60);
    expect(await browser.run(submitted)).to.have.length(1500);

    await browser.click(control('f0'));
    await browser.run(() => scrollTo(0, 20000));
    await browser.until(() => document.querySelector('[data-field-name=f675]') !== null);
    await browser.type('kept');
    expect((await values(browser)).f0).to.equal('kept');

    await browser.run(() => document.querySelector('#send').focus());
    await browser.press('Shift', 'Tab');
    expect(await focused()).to.equal('f1499');
    expect(await browser.run(() => document.forms[0].reportValidity())).to.equal(false);
    expect(await focused()).to.equal('f1400');

    await browser.run(() => dispatchEvent(new Event('beforeprint')));
    expect(await drawn()).to.equal(1500);
    await browser.run(() => dispatchEvent(new Event('afterprint')));
    expect(await drawn()).to.be.below(60);
  });
});
