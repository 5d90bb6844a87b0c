/* global editor */
import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { anchor, container, driveEditor, expectNear, fields, row } from './editor.js';

const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const title = (id) => `${container(id)} .sw-title`;

describeInBrowsers('The mapper’s containers', (browser) => {
  const page = driveEditor(browser);
  async function answer(text) {
    await browser.type(text);
    await browser.press('Enter');
  }

  it('mark types, lists and required fields, and cut a long name that stays text', async () => {
    const long = `<img src=x onerror=alert(1)> ${'very '.repeat(30)}long`;
    const properties = {
      [long]: { type: 'string' },
      tags: { type: 'array', items: { type: 'integer' } },
    };
    await page.open({
      target: {
        $schema: 'http://json-schema.org/draft-07/schema#',
        type: 'object',
        properties,
        required: ['tags'],
      },
    });
    expect(
      await page.count(`${row('target', 'tags')}.sw-list.sw-required[data-kind=integer]`),
    ).to.equal(1);
    const [name, frame] = [
      await browser.box('[title^="<img"] .sw-name'),
      await browser.box(`${container('target')} .sw-frame`),
    ];
    expect(name.x + name.width).to.be.below(frame.x + frame.width);
    expect(await browser.run(() => document.querySelector('[title^="<img"]').title)).to.include(
      long,
    );
    expect(await page.count('img')).to.equal(0);
  });

  it('each have a hidden file input, and resize by their corner', async () => {
    await page.open();
    expect(
      await page.count('.sw-container > foreignObject[style*="display: none"] > input[type=file]'),
    ).to.equal(2);
    const before = await browser.box(`${container('source')} .sw-frame`);
    const [x, y] = await browser.point(`${container('source')} .sw-resize`);
    await browser.drag([x, y], [x + 50, y - 60]);
    const after = await browser.box(`${container('source')} .sw-frame`);
    expectNear([after.width, after.height], [before.width + 50, before.height - 60]);
  });

  it('search each by itself, and keep the chosen row in view', async () => {
    await page.open({ source: fields('a', 500), target: fields('b', 500) });
    await browser.click(`${container('source')} .sw-search`);
    await browser.type('A432');
    expect(await page.names('source')).to.deep.equal(['document', 'a432']);
    expect(await page.names('target')).to.include('b0');
    await browser.click(anchor('source', 'a432'));
    await browser.click(`${container('source')} .sw-search`);
    for (let left = 4; left > 0; left--) await browser.press('Backspace');
    expect(await page.names('source')).to.include.members(['a431', 'a432']);
    await browser.click(`${container('target')} .sw-search`);
    await browser.type('b499');
    await browser.click(anchor('target', 'b499'));
    expect(await page.formula('b499')).to.equal('a432');
  });

  it('open and search a vast schema, and a recursive one a level at a time', async () => {
    const level = (at) =>
      `<xs:complexType name="T${at}"><xs:sequence>${Array.from(
        { length: 15 },
        (_, n) => `<xs:element name="e${at}_${n}" type="${at < 6 ? `T${at + 1}` : 'xs:string'}"/>`,
      ).join('')}</xs:sequence></xs:complexType>`;
    const target = xsd(
      `<xs:element name="Root" type="T0"/>${[0, 1, 2, 3, 4, 5, 6].map(level).join('')}`,
    );
    const source = {
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties: { kids: { type: 'array', items: { $ref: '#' } } },
    };
    await page.open({ source, target, sample: '{}' });
    expect(await page.names('source')).to.deep.equal(['document', 'kids']);
    await browser.click(`${row('source', 'kids')} .sw-twisty`);
    expect(await page.names('source')).to.deep.equal(['document', 'kids', 'kids']);
    await browser.click(`${container('target')} .sw-search`);
    await browser.type('e6_3');
    expect(await page.names('target')).to.include('e6_3');
    await page.shows('.sw-note', 'nearest matches');
  });

  it('find the nearest of a name that comes again everywhere, and a name by its parent’s', async () => {
    const names = Object.keys(fields('n', 40));
    const all = (type) =>
      Object.fromEntries(names.map((name) => [name, { $ref: `#/definitions/${type}` }]));
    const person = { properties: { family: { type: 'string' } } };
    const definitions = { a: { properties: all('b') }, b: person };
    const properties = { ...all('a'), patient: person };
    await page.open({
      target: { $schema: 'http://json-schema.org/draft-07/schema#', properties, definitions },
    });
    await browser.click(`${container('target')} .sw-search`);
    await browser.type('family');
    expect(await page.names('target')).to.deep.equal(['document', 'patient', 'family']);
    await browser.press('Home');
    await browser.type('n7.n39.');
    expect(await page.names('target')).to.deep.equal(['document', 'n7', 'n39', 'family']);
  });

  it('let a long list of roots be searched', async () => {
    const elements = Object.keys(fields('Root', 30)).map(
      (name) => `<xs:element name="${name}" type="xs:string"/>`,
    );
    await page.open({ target: null });
    await page.upload(
      title('target'),
      'Load schema',
      page.file('roots.xsd', xsd(elements.join(''))),
    );
    await page.shows('dialog', 'Choose the root');
    await answer('t27');
    expect(await page.names('target')).to.deep.equal(['Root27']);
  });

  it('keep what fits a changed schema, and flag the rest until it is repointed', async () => {
    await page.open({ source: { a: 'x', b: 'y' }, formulas: { ref: 'a', name: 'b' } });
    const before = await page.saved();
    await page.upload(title('source'), 'Load schema', page.file('new.json', '{"a":"1x","c":"2x"}'));
    await page.shows('.sw-toast', 'no longer fit: 1');
    expect([await page.count('.sw-connector'), await page.count('.sw-broken')]).to.deep.equal([
      2, 1,
    ]);
    await browser.drag(anchor('source', 'b'), row('source', 'c'));
    expect([await page.formula('name'), await page.count('.sw-broken, .sw-missing')]).to.deep.equal(
      ['c', 0],
    );
    await page.shows('.sw-preview', '"name": "2x"');
    await browser.click('[data-command=undo]');
    await browser.click('[data-command=undo]');
    expect(await page.saved()).to.deep.equal(before);
    await page.shows('.sw-preview', '"name": "y"');
  });

  it('name a bad file and keep what they had', async () => {
    await page.open();
    await page.upload(title('source'), 'Load schema', page.file('bad.json', '{"a": [1,'));
    await page.shows('.sw-toast.sw-bad', 'bad.json');
    expect(await page.changes()).to.equal(0);
  });

  it('ask for the files that a schema includes, and for its root', async () => {
    const main = page.file(
      'main.xsd',
      xsd(
        '<xs:include schemaLocation="part.xsd"/><xs:element name="One" type="P"/><xs:element name="Two" type="P"/>',
      ),
    );
    const part = page.file(
      'part.xsd',
      xsd(
        '<xs:complexType name="P"><xs:sequence><xs:element name="Inner" type="xs:string"/></xs:sequence></xs:complexType>',
      ),
    );
    await page.open({ target: null });
    await page.upload(title('target'), 'Load schema', main);
    await page.shows('.sw-toast', 'part.xsd');
    await page.upload(null, () => page.press('Add the files'), part);
    await page.shows('dialog', 'Choose the root');
    await browser.press('ArrowDown');
    await browser.press('Enter');
    expect(await page.names('target')).to.deep.equal(['Two', 'Inner']);
    await browser.click('[data-command=undo]');
    expect(await page.names('target')).to.deep.equal([]);

    await page.upload(title('target'), 'Load schema', part, main);
    await page.shows('dialog', 'Choose the root');
    await browser.press('Enter');
    expect(await page.names('target')).to.deep.equal(['One', 'Inner']);
  });

  it('take a dropped file and pasted text', async () => {
    await page.open({
      source: null,
      target: null,
      body: '<textarea id="text">{"pasted": 1}</textarea>',
    });
    await browser.run((query) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['x;y\n1;2'], 'a.csv'));
      document
        .querySelector(query)
        .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, title('source'));
    await page.shows('.sw-name', 'y');
    await browser.click('#text');
    await browser.press('Control', 'a');
    await browser.press('Control', 'c');
    await browser.click(title('target'));
    await browser.press('Control', 'v');
    await page.shows('.sw-name', 'pasted');
    expect(await page.count('.sw-toast')).to.equal(0);
  });

  it('let a tree be built and changed by hand, and connectors follow a new name', async () => {
    await page.open({ target: null });
    await page.menu(title('target'), 'Add root');
    await browser.type('Doc');
    await browser.press('Tab');
    await browser.press('ArrowDown');
    await browser.press('Enter');
    await page.menu(row('target', 'Doc'), 'Add child');
    await answer('two words');
    await page.shows('dialog [role=alert]', 'no XML name');
    await browser.press('Control', 'a');
    await answer('Ref');
    await browser.drag(anchor('source', 'id'), anchor('target', 'Doc', 'Ref'));
    await page.menu(row('target', 'Ref'), 'Add attribute');
    await answer('by');
    await browser.drag(
      anchor('source', 'customer', 'first'),
      anchor('target', 'Doc', 'Ref', '@by'),
    );
    await page.menu(row('target', 'Ref'), 'Rename');
    await answer('Key');
    await page.shows('.sw-preview', '<Key by="Ada">A-1</Key>');
    await page.menu(row('target', '@by'), 'Change type');
    await browser.press('ArrowDown');
    await browser.press('Enter');
    await page.shows(`${row('target', '@by')}[data-kind=number]`);
    await page.menu(row('target', '@by'), 'Delete');
    await page.shows('.sw-preview', '<Key>A-1</Key>');
    expect(await page.count('.sw-connector')).to.equal(1);
  });

  it('show all the rows of two small sources, with the last anchor clear of the corner', async () => {
    await page.open({ source: fields('a', 3), size: [740, 520] });
    await browser.run(() => void editor.mapping.addSource(editor.mapping.source.get('schema')));
    expect(await page.count('[data-side=source] .sw-thumb:not([height="0"])')).to.equal(0);
    await browser.drag(anchor('source', 'a2'), anchor('target', 'ref'));
    expect(await page.formula('ref')).to.equal('a2');
  });

  it('are added, cleared and removed', async () => {
    await page.open();
    await page.press('File');
    await page.choose('Add source');
    await page.upload(title('source1'), 'Load schema', page.file('more.json', '{"rate": 3}'));
    await page.shows('.sw-name', 'rate');
    await browser.drag(anchor('source', 'rate'), anchor('target', 'units'));
    await page.shows('.sw-preview', '"units": 3');
    await page.menu(title('source1'), 'Clear');
    expect(await page.count('.sw-broken')).to.equal(1);
    await page.menu(title('source1'), 'Remove');
    expect(
      await browser.run(() => [editor.mapping.sources.length, editor.mapping.connectors.length]),
    ).to.deep.equal([1, 0]);
  });
});
