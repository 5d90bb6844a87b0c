import { all, make } from './page';

/** A heading that is this near the top of the window is the one being read. */
const READING_LINE = 140;

/** Scrolls the list of pages to this one. On a narrow screen, a button unfolds that list. */
export function showContents(): void {
  const contents = document.querySelector('.contents');
  if (!contents) return;
  const current = contents.querySelector<HTMLElement>('[aria-current]');
  if (current) contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
  const button = contents.querySelector('button')!;
  button.addEventListener('click', () => {
    button.setAttribute('aria-expanded', String(contents.classList.toggle('is-unfolded')));
  });
}

export function followOutline(): void {
  const links = all<HTMLAnchorElement>('.outline a');
  const isReached = ({ hash }: HTMLAnchorElement): boolean => {
    const heading = document.getElementById(decodeURIComponent(hash.slice(1)))!;
    return heading.getBoundingClientRect().top < READING_LINE;
  };
  const mark = (): void => {
    const current = links.filter(isReached).pop();
    for (const link of links) link.setAttribute('aria-current', String(link === current));
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}

/** The mark beside a heading is for a pointer. Keys reach the same address by the outline. */
export function linkHeadings(): void {
  for (const heading of all('.prose :is(h2, h3, h4)[id]')) {
    const link = make('a', { className: 'anchor', href: `#${heading.id}`, tabIndex: -1 });
    link.setAttribute('aria-hidden', 'true');
    heading.append(link);
  }
}
