import { all } from './page';

/** Makes a block of code or a table a Tab stop while it has more than it shows. */
export function letKeysScroll(): void {
  const mark = (box: Element): void => {
    const isCut = box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;
    if (isCut) box.setAttribute('tabindex', '0');
    else box.removeAttribute('tabindex');
  };
  const boxes = all('.scrolls');
  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => mark(target)));
  for (const box of boxes) sizes.observe(box);
  void document.fonts.ready.then(() => boxes.forEach(mark));
}
