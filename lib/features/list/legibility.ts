import { fontSizeFor } from '../../drawing/anatomy/frame';
import type { Scene } from '../../views/diagram/feature';

/** In pixels. The gap keeps a scroll bar that comes and goes from switching the view for ever. */
const TOO_SMALL = 8;
const LARGE_ENOUGH = 9;
const MOST_MEASURED = 200;

function median(sizes: number[]): number {
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? Infinity;
}

function sizeOnScreen(text: Element): number[] {
  const graphic = text.closest<SVGGraphicsElement>('text,foreignObject');
  const matrix = text.getBoundingClientRect().width > 0 && graphic?.getScreenCTM();
  if (!matrix) return [];
  return [parseFloat(getComputedStyle(text).fontSize) * Math.hypot(matrix.c, matrix.d)];
}

/** The usual size of the drawing's own text or of that in its boxes, whichever is less. */
function textSize(scene: Scene): number {
  const { root, el, canvas } = scene.stage;
  const hasWords = ({ childNodes }: Element): boolean =>
    [...childNodes].some(
      ({ nodeType, nodeValue }) => nodeType === Node.TEXT_NODE && nodeValue!.trim(),
    );
  const texts = [
    ...root.querySelectorAll(':is(text,text *,foreignObject *):not(.sw-layer *)'),
  ].filter(hasWords);
  const stride = Math.ceil(texts.length / MOST_MEASURED);
  const drawn = texts.filter((_, at) => at % stride === 0).flatMap(sizeOnScreen);
  const boxed = scene.boxes().map(({ frame }) => fontSizeFor(frame));
  const zoom = canvas.clientWidth / el.clientWidth;
  return Math.min(median(drawn), median(boxed)) / zoom;
}

/** Tells, now and at each new width, whether the drawing's text is too small to read. */
export function watchLegibility(scene: Scene, tell: (isTooSmall: boolean) => void): () => void {
  const { host } = scene;
  let width = 0;
  let frame = 0;
  const judge = (): void => {
    if (!host.clientWidth || host.clientWidth === width) return;
    width = host.clientWidth;
    const wasListed = host.classList.contains('sw-listed');
    // The drawing is laid out beside the list for a moment, and never painted so.
    host.classList.add('sw-measured');
    const size = textSize(scene);
    host.classList.remove('sw-measured');
    tell(size < (wasListed ? LARGE_ENOUGH : TOO_SMALL));
  };
  // A change of height from inside the observer would be reported as a loop.
  const judgeSoon = (): void => void (frame = requestAnimationFrame(judge));
  const sizes = window.ResizeObserver && new ResizeObserver(judgeSoon);
  sizes?.observe(host);
  judge();
  return () => {
    cancelAnimationFrame(frame);
    sizes?.disconnect();
  };
}
