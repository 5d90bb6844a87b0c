import { expect } from 'chai';
import { parseDrawing } from '../../lib/drawing/read/parse.ts';
import * as plain from '../../lib/drawing/isolate/plain-markup.ts';
import { allowsAttribute, sanitize } from '../../lib/drawing/isolate/purify.ts';
import { sanitizeDrawing } from '../../lib/drawing/isolate/sanitize.ts';
import { useDom } from '../support/dom.js';
import { svg } from '../support/drawings.js';

describe('Sanitising plain shapes and labels by their attributes’ names', () => {
  useDom();

  it('gives what DOMPurify gives by walking them', () => {
    const drawing = svg(
      `<g onclick="x()" ONLOAD="x()" xmlns:i="urn:i" i:note="a" data-formula="a &lt; b" data-bad="--&gt;&lt;/style&gt;" autofocus="">
        <?pi x?><rect width="1" onmouseover="x()" name="cookie"><set attributeName="href" to="javascript:x()"/></rect>
        <text>a<script>x()</script><tspan onfocus="x()">b</tspan><i:g><rect/></i:g></text><flowRoot><rect/></flowRoot>
        <a href="javascript:x()"><g onclick="x()"/></a><svg onload="x()"><g><image href="a.png" onerror="x()"/></g></svg>
        <switch><foreignObject onclick="x()"><div xmlns="http://www.w3.org/1999/xhtml" onclick="x()" style="color:red">a<b onmouseover="x()">b</b><br/>
          <font color="red"><img src="a.png" onerror="x()"/><iframe src="javascript:x()"/></font><form><button formaction="javascript:x()">c</button></form>
          <span><script>x()</script><a href="javascript:x()">d</a><svg xmlns="http://www.w3.org/2000/svg" onload="x()"/></span></div></foreignObject></switch>
        <g xmlns="http://www.w3.org/1999/xhtml"><script>x()</script></g></g>`,
      'onload="x()" viewBox="0 0 1 1"',
    );
    const [quick, whole] = [sanitizeDrawing, sanitize].map((clean) => {
      const root = parseDrawing(drawing);
      clean(root);
      return root.outerHTML;
    });
    expect(quick).to.equal(whole);
    expect(quick).to.include('data-formula').and.not.include('x()');
  });

  const bothWays = (inside) =>
    [sanitizeDrawing, sanitize].map((clean) => {
      const root = parseDrawing(svg(inside));
      // What stays in the place of a stylesheet that has been read.
      root.append(root.ownerDocument.createElementNS(root.namespaceURI, 'style'));
      clean(root);
      return root.outerHTML;
    });

  it('keeps no element and no attribute unasked that DOMPurify would refuse', () => {
    expect([...plain.PLAIN_ATTRIBUTES].filter((name) => !allowsAttribute(name, ''))).to.eql([]);
    const [inSvg, inHtml] = [...plain.PLAIN_ELEMENTS.values()].map((names) =>
      [...names].map((name) => `<${name} class="kept"/>`).join(''),
    );
    const label = `<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">${inHtml}</div></foreignObject>`;
    const [quick, whole] = bothWays(inSvg + label);
    expect(quick).to.equal(whole);
    expect(quick.match(/kept/g)).to.have.length((inSvg + inHtml).match(/kept/g).length);
  });

  it('treats images and empty styles as DOMPurify does', () => {
    const addresses = [
      'data:image/png;base64,AA==',
      'data:image/svg+xml;base64,AA==',
      'data:image/png;base64,&quot;&gt;',
      'javascript:x()',
      'logo.png',
    ];
    for (const address of addresses) {
      const image = `<image xlink:href="${address}" onload="x()"><script>x()</script></image>`;
      const mixed = `<image href="${address}" xlink:href="${addresses[0]}"/>`;
      const [quick, whole] = bothWays(image + mixed);
      expect(quick, address).to.equal(whole).and.not.include('x()');
      expect(quick).to.include(addresses[0]).and.include('<style');
    }
  });

  it('treats handlers, links and editors’ notes on every plain element as DOMPurify does', () => {
    const links = [
      '#a',
      'https://example.org/a?b=c',
      'javascript:x()',
      ' JaVa&#10;Script:x()',
      'data:text/html,x()',
      '#a&quot;&gt;&lt;/style&gt;',
    ];
    const names = [...plain.PLAIN_ELEMENTS.get('http://www.w3.org/2000/svg')];
    for (const link of links) {
      const attributes = `href="${link}" xlink:href="${link}" onload="x()" xmlns:e="urn:e" e:href="${link}" content="a" host="b"`;
      const inside = names.map(
        (name) => `<${name} ${attributes}><!--x()--><e:note>x()</e:note></${name}>`,
      );
      const [quick, whole] = bothWays(inside.join(''));
      expect(quick, link).to.equal(whole).and.not.include('x()');
    }
  });
});
