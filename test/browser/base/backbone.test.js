import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { HOST, mount } from '../../support/diagram-page.js';
import { box, boxes, control, svg } from '../../support/drawings.js';

const DRAWING = svg(`<g id="a">${box('left', 0)}${box('right', 1)}</g>${box('input-b', 3)}`);

describeInBrowsers('The events of a subclassed view', (browser) => {
  /** Mounts a subclass that notes each of these events in `window.heard`. */
  async function listenFor(...keys) {
    await browser.open(HOST);
    await browser.move([900, 800]);
    await browser.run(
      async (svgContent, names) => {
        window.heard = [];
        const entries = names.map((name) => [name, () => window.heard.push(name)]);
        const Subclass = SvgWire.DiagramView.extend({ events: Object.fromEntries(entries) });
        window.d = new Subclass({ host: '#host', svgContent });
        await d.ready;
      },
      DRAWING,
      keys,
    );
  }
  const heard = () => browser.run(() => window.heard.splice(0));

  for (const kind of ['mouse', 'pointer']) {
    it(`include ${kind}enter and ${kind}leave, once for a group with its parts`, async () => {
      await listenFor(`${kind}enter #a`, `${kind}leave #a`);
      for (const place of ['#left', '#right', [900, 800]]) await browser.move(place);
      await browser.until(() => window.heard.length >= 2);
      expect(await heard()).to.deep.equal([`${kind}enter #a`, `${kind}leave #a`]);
    });
  }

  it('include focus and blur', async () => {
    await listenFor('focus.ns input', 'blur input');
    await browser.click(control('b'));
    await browser.click([900, 800]);
    expect(await heard()).to.deep.equal(['focus.ns input', 'blur input']);
  });

  it('may have namespaces, by which they are removed', async () => {
    const all = ['click.ns #a', 'click.other.more #a', 'mousedown.other #a', 'click #a'];
    await listenFor(...all);
    const afterRemoving = async (name) => {
      await browser.run((given) => void d.undelegate(given), name);
      await browser.click('#left');
      return heard();
    };
    expect(await afterRemoving('click.unknown')).to.have.members(all);
    expect(await afterRemoving('click.ns')).to.have.members(all.slice(1));
    expect(await afterRemoving('.other')).to.deep.equal(['click #a']);
    expect(await afterRemoving('click')).to.deep.equal([]);
  });

  it('may have dots in their real names', async () => {
    await listenFor('shown.bs.modal #a');
    await browser.run(() =>
      document.querySelector('#left').dispatchEvent(new Event('shown.bs.modal', { bubbles: true })),
    );
    expect(await heard()).to.deep.equal(['shown.bs.modal #a']);
  });
});

describeInBrowsers('A collection’s chain', (browser) => {
  it('has the whole of Underscore', async () => {
    await mount(browser, boxes('input-a', 'input-b', 'output-c'));
    const results = await browser.run(() => {
      const attributes = () => d.fields.chain().pluck('attributes');
      return [
        attributes().where({ type: 'input' }).pluck('name').value(),
        attributes().pluck('type').uniq().sort().value(),
      ];
    });
    expect(results).to.deep.equal([
      ['a', 'b'],
      ['input', 'output'],
    ]);
  });
});
