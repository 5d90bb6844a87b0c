// Puts the site's header at the top of a page.
const pages = { 'index.html': 'Examples', 'studio.html': 'Studio', 'mapper.html': 'Mapper' };

const header = Object.assign(document.createElement('header'), { className: 'site-header' });
header.innerHTML =
  '<a href="index.html" class="site-name"><img src="site/icon.svg" alt="">svgwire</a><nav aria-label="Site"></nav>';
const here =
  location.pathname
    .split('/')
    .at(-1)
    ?.replace(/\.html$/, '') || 'index';
for (const [href, textContent] of Object.entries(pages)) {
  const link = Object.assign(document.createElement('a'), { href, textContent });
  if (href === `${here}.html`) link.setAttribute('aria-current', 'page');
  header.querySelector('nav')?.append(link);
}
document.body.prepend(header);

export {};
