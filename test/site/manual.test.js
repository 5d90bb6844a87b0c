import { expect } from 'chai';
import { pageOf } from '../../demo/generator/markdown.ts';
import { searchOf } from '../../demo/theme/search-index.ts';

const fenced = (info, code) => `\n\`\`\`${info}\n${code}\n\`\`\`\n`;

describe('A page of the manual', () => {
  it('has the anchors that GitHub gives its headings', () => {
    const source = '# A\n## The `<svg-wire>` element\n## 1. Get, and run\n## Größe & co\n## A';
    expect(pageOf('docs/a.md', source).sections.map(({ id }) => id)).to.eql([
      'a',
      'the-svg-wire-element',
      '1-get-and-run',
      'größe--co',
      'a-1',
    ]);
  });

  it('links to the pages that other Markdown files become', () => {
    const links = [
      'b.md#c',
      'README.md',
      '../README.md',
      '../CONTRIBUTING.md',
      '#d',
      'examples/e.svg',
      'https://example.com/f.md',
    ];
    const { html } = pageOf('docs/a.md', `# A\n${links.map((to) => `[x](${to})`).join(' ')}`);
    expect([...html.matchAll(/href="(.*?)"/g)].map(([, to]) => to)).to.eql([
      'b.html#c',
      'index.html',
      '../readme.html',
      '../contributing.html',
      '#d',
      'examples/e.svg',
      'https://example.com/f.md',
    ]);
  });

  it('lets the search lead to the row of a table that explains a name', () => {
    const table = '| Name | Use |\n|-|-|\n| `TIER(x)` | By steps |\n| Other | Plain |';
    const { html, terms, sections } = pageOf('docs/a.md', `# A\n${table}`);
    expect(terms).to.eql([{ id: 'row-tier', heading: 'TIER(x)', text: 'By steps' }]);
    expect(html).to.contain('<tr id="row-tier">');
    expect(sections[0].text).to.equal('Name Use Other Plain ');
  });

  it('shows code as text, in any language', () => {
    const code = '<img src="x">{{ y }}';
    const { html } = pageOf('docs/a.md', `# A${fenced('html', code)}${fenced('csv', code)}`);
    expect(html).not.to.contain('<img');
    expect(html).to.contain('<span class="hljs-name">img</span>');
    expect(html).to.contain('&lt;img src=&quot;x&quot;&gt;{{ y }}');
  });

  it('runs a live block in a frame, and knows whether the block loads svgwire itself', () => {
    const blocks = [
      '<svg-wire></svg-wire>',
      '<script type="module" src="auto/svgwire.js"></script>',
    ];
    const source = `# A${blocks.map((code) => fenced('html live', code)).join('')}`;
    const { html, live } = pageOf('docs/a.md', source);
    expect(live.map(({ loadsLibrary }) => loadsLibrary)).to.eql([false, true]);
    expect(html).to.contain('<iframe src="examples/live-a-2.html"');
  });
});

describe('The manual’s search', () => {
  const search = searchOf([
    { id: 'a', page: 'Fields', heading: 'Numbers', text: 'A slider or a knob holds a number.' },
    { id: 'b', page: 'Handles', heading: 'Sliders', text: 'Drag it. Set `stale-after` (seconds).' },
  ]);
  const found = (query) => search(query).map(({ id }) => id);

  it('puts a heading before a mention, and finds the start of a word', () => {
    expect(found('slid')).to.eql(['b', 'a']);
  });

  it('wants every word, but forgives a slip or a word too many', () => {
    expect([found('slider knob'), found('secunds'), found('zebra')]).to.eql([['a'], ['b'], []]);
    expect(found('which knob')).to.eql(['a']);
  });

  it('marks what it found, whatever signs are typed', () => {
    expect(search('(stale')[0].excerpt).to.eql(['Drag it. Set `', 'stale', '-after` (seconds).']);
    expect([found(''), found('*[\\')]).to.eql([[], []]);
  });
});
