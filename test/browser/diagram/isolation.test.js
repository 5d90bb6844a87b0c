import { expect } from 'chai';
import { describeInBrowsers } from '../../support/browser/index.js';
import { codes, colorAt, HOST, mount } from '../../support/diagram-page.js';
import { box, svg } from '../../support/drawings.js';
import { startServer } from '../../support/server.js';

const [RED, BLUE, WHITE] = ['255,0,0', '0,0,255', '255,255,255'];
const FULL = 'width="400" height="200"';
const square = (color) => svg(`<rect ${FULL} fill="${color}"/>`);

/** Mounts each drawing in a row, 200 px wide. The colour of the nth is at `centre(n)`. */
async function mountAll(browser, list, body = '') {
  await browser.open(`<div id="row" style="display:flex"></div>${body}`);
  await browser.run(
    async (all) => {
      window.all = all.map((options) => {
        const host = document.querySelector('#row').appendChild(document.createElement('div'));
        host.style.cssText = 'width:200px;height:100px';
        return SvgWire.diagram(host, { patterns: [], ...options });
      });
      await Promise.all(window.all.map(({ ready }) => ready));
    },
    list.map((each) => (typeof each === 'string' ? { svgContent: each } : each)),
  );
}
const centre = (index) => [index * 200 + 100, 50];

describeInBrowsers('A drawing', (browser) => {
  it('keeps its own classes, gradients and symbols beside another with the same names', async () => {
    const kinds = [
      (color) =>
        `<style>.st0{fill:${color}}</style><symbol id="s"><rect class="st0" ${FULL}/></symbol><use xlink:href="#s"/>`,
      (color) =>
        `<linearGradient id="g"><stop stop-color="${color}"/></linearGradient><rect ${FULL} style="fill:url('#g')"/>`,
      (color) =>
        `<style>@keyframes k{from,to{fill:${color}}} *{animation:k 1s infinite}</style><rect ${FULL}/>`,
    ];
    await mountAll(
      browser,
      kinds.flatMap((kind) => [svg(kind('red')), svg(kind('blue'))]),
    );
    expect(await colorAt(browser, ...[0, 1, 2, 3, 4, 5].map(centre))).to.deep.equal([
      RED,
      BLUE,
      RED,
      BLUE,
      RED,
      BLUE,
    ]);
    await browser.run(() => void window.all[2].remove());
    expect(await colorAt(browser, centre(3))).to.equal(BLUE);
  });

  it('changes nothing in the page, and paints only in its host', async () => {
    const css = `*,body,html,:root,p{background:red!important;color:red} svg{overflow:visible} }} p{margin:99px}
      @media all{p{font-size:50px}} @scope(body){p{color:red}} g{&+*,:not(&){padding:9px}} @font-face{font-family:serif;src:local(Courier)}`;
    const fixed =
      '<div xmlns="http://www.w3.org/1999/xhtml" style="position:fixed;inset:-2000px;background:red"/>';
    const styleOf = () => {
      const { color, margin, padding, fontSize, backgroundColor } = getComputedStyle(
        document.querySelector('p'),
      );
      return [color, margin, padding, fontSize, backgroundColor];
    };
    await browser.open('<p>Text</p>');
    const before = await browser.run(styleOf);
    await mountAll(
      browser,
      [
        svg(
          `<style>${css.replaceAll('&', '&amp;')}</style><rect x="-999" width="9999" height="9999" fill="red"/><foreignObject ${FULL} overflow="visible">${fixed}</foreignObject>`,
          'viewBox="0 0 400 200" style="position:fixed;width:100vw;height:100vh"',
        ),
      ],
      '<p>Text</p>',
    );
    expect(await browser.run(styleOf)).to.deep.equal(before);
    expect(await colorAt(browser, centre(0), centre(1), [100, 300])).to.deep.equal([
      RED,
      WHITE,
      WHITE,
    ]);
  });

  it('is spared the page’s rules for *, links and HTML, but not those for its own names', async () => {
    const head =
      '<style>* { font-family: monospace } main a, main p { color: red; margin: 9px } svg { fill: red } #lamp { fill: blue }</style>';
    const label =
      '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml" style="margin-top:0"><font color="#00ff00">a</font></p></foreignObject>';
    await mount(
      browser,
      svg(`<g font-family="serif"><text>a</text></g>${box('lamp')}${label}`, 'fill="none"'),
      { patterns: [] },
      { head, body: `<main>${HOST}</main>` },
    );
    const styles = await browser.run(() =>
      Object.entries({
        text: 'fontFamily',
        g: 'fill',
        rect: 'fill',
        p: 'marginLeft',
        font: 'color',
      }).map(([tag, name]) => getComputedStyle(d.svg.querySelector(tag))[name]),
    );
    expect(styles).to.deep.equal(['serif', 'none', 'rgb(0, 0, 255)', '0px', 'rgb(0, 255, 0)']);
  });

  it('renames only ids that it refers to or that the page has, and its selectors follow', async () => {
    const inside = `<style>#abc{fill:#abc} [id^=ma]{fill:blue}</style><rect id="abc" width="9" height="9"/><use href="#abc"/>
      <rect id="main" ${FULL}/><rect id="free"/><title id="t">T</title><g aria-labelledby="t outside"/>`;
    await mountAll(browser, [svg(inside)], '<p id="main"></p><p id="outside"></p>');
    const found = await browser.run(() => {
      const [diagram] = window.all;
      const labels = diagram.svg.querySelector('g').getAttribute('aria-labelledby').split(' ');
      return [
        getComputedStyle(diagram.shape('abc')).fill,
        document.getElementById('main').localName,
        diagram.shape('free').id,
        labels.map((id) => document.getElementById(id).localName),
      ];
    });
    expect(found).to.deep.equal(['rgb(170, 187, 204)', 'p', 'free', ['title', 'p']]);
    expect(await colorAt(browser, centre(0))).to.equal(BLUE);
  });

  it('takes styles from the option, xml-stylesheet and @import, each for itself', async () => {
    const { put } = browser.server;
    put('/art/css/a.css', '@import "b.css";');
    put('/art/css/b.css', '@import "a.css"; rect{fill:red}');
    put('/shared.css', '#lamp{fill:blue}');
    const lamp = svg(`<rect id="lamp" ${FULL} fill="white"/><use href="#lamp"/>`);
    await mountAll(browser, [
      { svgUrl: put('/art/one.svg', `<?xml-stylesheet href="css/a.css" type="text/css"?>${lamp}`) },
      {
        svgUrl: put(
          '/art/two.svg',
          lamp.replace('<rect', '<style>@import url(css/a.css);</style><rect'),
        ),
      },
      { svgContent: lamp, styles: '/shared.css' },
      { svgContent: lamp, styles: '#lamp { fill: blue }' },
      lamp,
    ]);
    expect(await colorAt(browser, ...[0, 1, 2, 3, 4].map(centre))).to.deep.equal([
      RED,
      RED,
      BLUE,
      BLUE,
      WHITE,
    ]);
  });

  it('finds images and external uses beside its own file', async () => {
    const { put } = browser.server;
    put('/art/red.svg', square('red'));
    put(
      '/art/sprite.svg',
      svg(
        `<style>.a{fill:blue}</style><symbol id="tile"><rect class="a" ${FULL} onclick="window.ran=1"/></symbol>`,
      ),
    );
    await mountAll(browser, [
      { svgUrl: put('/art/image.svg', svg(`<image xlink:href="red.svg" ${FULL}/>`)) },
      { svgUrl: put('/art/use.svg', svg('<use href="sprite.svg#tile"/>')) },
      svg(`<image href="data:image/svg+xml,${encodeURIComponent(square('red'))}" ${FULL}/>`),
    ]);
    await browser.until(
      () => performance.getEntriesByName(`${location.origin}/art/red.svg`).length,
    );
    expect(await colorAt(browser, ...[0, 1, 2].map(centre))).to.deep.equal([RED, BLUE, RED]);
    expect(await browser.run(() => document.querySelector('[onclick]'))).to.equal(null);
  });

  it('contacts another origin only when that is allowed, and names what it left out', async () => {
    const other = await startServer();
    try {
      const at = (name) =>
        other.put(`/${name}`, name.endsWith('css') ? '' : square('red'), {
          headers: { 'access-control-allow-origin': '*' },
        });
      const drawing = `<?xml-stylesheet href="${at('pi.css')}"?>${svg(`
        <style>@import "${at('import.css')}"; @font-face{font-family:F;src:url(${at('font')})}
          text{font-family:F} div{background:image-set("${at('set.svg')}" 1x);--a:u\\72l(${at('escaped.svg')});list-style:var(--a)}</style>
        <image href="${at('image.svg')}" ${FULL}/><use href="${at('use.svg')}#a"/><text y="9" cursor="url(${at('cursor.svg')}),auto">a</text>
        <filter id="f"><feImage href="${at('fe.svg')}"/></filter><rect width="9" height="9" filter="url(#f)" style="mask:url(${at('mask.svg')})"/>
        <foreignObject ${FULL}><div xmlns="http://www.w3.org/1999/xhtml"><img src="${at('img.svg')}" srcset="${at('srcset.svg')} 1x"/>
          <table background="${at('table.svg')}"><tr><td>a</td></tr></table><video poster="${at('poster.svg')}"/></div></foreignObject>`)}`;
      await mount(browser, drawing, { patterns: [] });
      await colorAt(browser, '#host');
      expect(other.requests).to.deep.equal([]);
      expect(await codes(browser)).to.deep.equal(Array(11).fill('resource-blocked'));
      expect(await browser.run(() => JSON.stringify(window.heard))).to.include(
        `${other.origin}/image.svg`,
      );

      await mount(browser, drawing, { patterns: [], allowOrigins: [other.origin] });
      await browser.until((url) => performance.getEntriesByName(url).length, at('image.svg'));
      expect(other.requests).to.include.members(['/pi.css', '/import.css', '/use.svg']);
    } finally {
      other.close();
    }
  });

  it('runs nothing, and shadows no global', async () => {
    const run = 'window.ran=1';
    const html = `<div xmlns="http://www.w3.org/1999/xhtml"><script>${run}</script><iframe srcdoc="&lt;script>parent.ran=1&lt;/script>"/>
      <form name="cookie" id="forms"><input name="x" autofocus="" onfocus="${run}"/><button>Kept</button></form>
      <img name="querySelector" src="x" onerror="${run}"/><object data="x"/><meta http-equiv="refresh" content="0;url=/gone"/></div>`;
    await mount(
      browser,
      svg(
        `<script>${run}</script><image href="/missing.png" onerror="${run}" onload="${run}"/><g id="define"/><g id="exports"/>
        <a href=" java&#9;script:${run}">${box('one', 0)}</a>
        <a><set attributeName="href" to="javascript:${run}"/><animate attributeName="onclick" values="${run}"/>${box('two', 1)}</a>
        <foreignObject y="100" width="400" height="100">${html}</foreignObject>`,
        `viewBox="0 0 400 200" onload="${run}"`,
      ),
      { patterns: [] },
    );
    await browser.click('#one');
    await browser.click('#two');
    const state = await browser.run(() => [
      typeof window.ran,
      typeof window.define,
      typeof window.exports,
      typeof document.cookie,
      typeof document.querySelector,
      d.el.querySelectorAll(
        'script,iframe,form,object,meta,button,input:not([type=file]),[href*=script],[attributeName]',
      ).length,
      d.svg.textContent.includes('Kept'),
    ]);
    expect(state).to.deep.equal([
      'undefined',
      'undefined',
      'undefined',
      'string',
      'function',
      0,
      true,
    ]);
  });

  it('names an image on its author’s disk as left out, and drops a link to a program', async () => {
    await mount(
      browser,
      svg(
        '<image xlink:href="file:///C:/photo.png"/><a href="ms-word:open"/><a href="mailto:a@example.org"/>',
      ),
      { patterns: [] },
    );
    expect(await browser.run(() => window.heard[0].message)).to.include('photo.png');
    expect(
      await browser.run(() =>
        [...d.svg.querySelectorAll('a')].map((link) => link.getAttribute('href')),
      ),
    ).to.deep.equal([null, 'mailto:a@example.org']);
  });

  it('cannot spell url( with a stray token inside it', async () => {
    await mount(browser, svg('<style>svg{background:u)rl(/split.png)}</style>'), { patterns: [] });
    expect(await browser.run(() => getComputedStyle(d.svg).backgroundImage)).to.equal('none');
  });

  it('keeps links and SMIL timing', async () => {
    await mount(
      browser,
      svg(`<a xlink:href="#below">${box('link', 0)}</a>${box('go', 1)}
      <rect y="100" ${FULL} fill="red"><set attributeName="fill" to="blue" begin="go.click"/></rect>`),
      { patterns: [] },
    );
    await browser.click([380, 50]);
    await browser.until(
      () => getComputedStyle(d.svg.querySelector('set').parentNode).fill === 'rgb(0, 0, 255)',
    );
    await browser.click('#link');
    expect(await browser.run(() => location.hash)).to.equal('#below');
  });

  it('works under a policy that allows only the page’s own scripts', async () => {
    const headers = { 'content-security-policy': "script-src 'self'" };
    browser.server.put(
      '/csp.svg',
      svg(box('input-a') + box('output-b', 1, 'data-formula="a * 2"')),
    );
    await browser.open('<svg-wire src="/csp.svg"></svg-wire>', { headers, bundle: 'svgwire' });
    await browser.until(() => document.querySelector('.sw-input') !== null);
    await browser.click('.sw-input');
    await browser.type('21');
    expect(
      await browser.run(() => [document.querySelector('output').textContent, window.pageErrors]),
    ).to.deep.equal(['42', []]);
  });

  it('stays light on a light page while the system is dark', async function () {
    if (browser.engine !== 'chromium') this.skip();
    await browser.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    try {
      const inside = `<style>@media (prefers-color-scheme: dark){rect{opacity:0}}</style><rect ${FULL} style="fill:light-dark(red,blue)"/>${box('input-a')}`;
      await mount(
        browser,
        svg(inside, 'viewBox="0 0 400 200" style="color-scheme: light dark"'),
        { theme: 'none' },
        { body: HOST },
      );
      expect(await colorAt(browser, [400, 300], '#input-a')).to.deep.equal([RED, WHITE]);
    } finally {
      await browser.page.emulateMediaFeatures([]);
    }
  });
});
