import { all } from './page';

function fit(frame: HTMLIFrameElement): void {
  const page = frame.contentDocument?.documentElement;
  if (!page || frame.contentDocument.URL === 'about:blank') return;
  const resize = (): void => {
    // A drawing that is on its way has no height yet, and the page would jump twice.
    if (page.querySelector('.sw-loading')) return;
    frame.style.height = `${Math.ceil(page.getBoundingClientRect().height)}px`;
    // The mapper needs the room that the source beside it has.
    frame.classList.toggle('is-wide', page.querySelector('.sw-mapper') !== null);
  };
  new ResizeObserver(() => requestAnimationFrame(resize)).observe(page);
}

/** Keeps each example's frame as high as its content. */
export function fitFrames(): void {
  for (const frame of all<HTMLIFrameElement>('main iframe')) {
    frame.addEventListener('load', () => fit(frame));
    if (frame.contentDocument?.readyState === 'complete') fit(frame);
  }
}
