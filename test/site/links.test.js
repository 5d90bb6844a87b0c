import { existsSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { SITE, sitePages } from '../support/site.js';

const ROOT = 'http://site.test/folder/';
const ADDRESSES = ['href', 'src', 'settings', 'styles', 'feed'];

/** The values of these attributes. Code that a page shows has its `<` escaped, and is passed over. */
function valuesIn(path, names) {
  const html = readFileSync(`${SITE}/${path}`, 'utf8');
  const attribute = new RegExp(`\\s(?:${names.join('|')})="([^"]*)"`, 'g');
  const tags = html.match(/<[a-z][^>]*>/g);
  return tags.flatMap((tag) => [...tag.matchAll(attribute)].map(([, value]) => value));
}

describe('The built site', () => {
  let pages, ids;
  before(() => {
    pages = sitePages();
    ids = new Map(pages.map((path) => [path, valuesIn(path, ['id'])]));
  });

  function leadsSomewhere(address, from) {
    const { href, pathname, hash } = new URL(address, ROOT + from);
    if (!href.startsWith(ROOT)) return false;
    const path = decodeURIComponent(pathname).replace('/folder/', '');
    if (hash) return ids.get(path)?.includes(decodeURIComponent(hash.slice(1)));
    return existsSync(`${SITE}/${path}`) && !path.endsWith('/');
  }

  it('has no dead link or anchor, and none that leaves its folder', () => {
    const links = pages.flatMap((page) => valuesIn(page, ADDRESSES).map((to) => [to, page]));
    const own = links.filter(([to]) => !to.startsWith('https://'));
    expect(own.length).to.be.above(1000);
    const dead = own.filter(([to, page]) => !leadsSomewhere(to, page));
    expect(dead.map(([to, page]) => `${page}: ${to}`)).to.eql([]);
  });

  it('loads nothing from another host', () => {
    const loaded = pages.flatMap((page) => valuesIn(page, ['src']));
    expect(loaded.filter((address) => address.includes('//'))).to.eql([]);
    expect(readFileSync(`${SITE}/theme/main.css`, 'utf8')).not.to.match(/https?:|url\("?\//);
  });

  it('has no id twice in a page', () => {
    const twice = [...ids].flatMap(([page, all]) =>
      all.filter((id, at) => all.indexOf(id) < at).map((id) => `${page}#${id}`),
    );
    expect(twice).to.eql([]);
  });

  it('has a place for each result that the search can give', () => {
    const passages = JSON.parse(readFileSync(`${SITE}/search.json`, 'utf8'));
    expect(passages.length).to.be.above(100);
    expect(passages.map(({ id }) => id).filter((id) => !leadsSomewhere(id, ''))).to.eql([]);
  });

  it('lists every page of the manual beside each of them', () => {
    const listed = valuesIn('docs/fields.html', ['href']);
    const manual = pages.filter((path) => path.startsWith('docs/'));
    expect(manual.filter((path) => !listed.includes(`../${path}`))).to.eql([]);
  });
});
