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
});
