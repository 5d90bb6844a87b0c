import { lastOf } from '../../../base/built-ins';
import type { Stage } from '../contract';

export interface Watcher {
  /** Whether a change to this element can move or hide a field's shape. */
  matters(element: Element): boolean;
  /** Shapes may have moved within the drawing. */
  moved(): void;
  /** The drawing has another size, or has just been shown. */
  resized(): void;
  /** Another part of the drawing may be in view. */
  scrolled(): void;
  printing(on: boolean): void;
}

export interface Watch {
  /** Watches a shape that has a box, and the text in it. */
  add(shape: Element): void;
  stop(): void;
}

const SMIL = 'animate,animateTransform,animateMotion,set';
/** Attributes that can neither move a shape nor hide it. */
const HARMLESS = /^(fill|stroke|opacity|color|clip-path|filter|aria-|tabindex|role|data-)/;
const EVERY_CHANGE = { subtree: true, attributes: true, childList: true, characterData: true };

/** Tells of everything that can put a field out of place. */
export function watch({ el, root, canvas, layer }: Stage, watcher: Watcher): Watch {
  const removers: (() => void)[] = [];
  let frame = 0;
  let inView = true;

  const isAnimated = (): boolean => {
    const css = root.getAnimations?.({ subtree: true }) ?? [];
    const running = css.filter(({ playState }) => playState === 'running');
    return (
      running.some(({ effect }) => relevant((effect as KeyframeEffect).target)) ||
      (!root.animationsPaused?.() && smil.some(({ parentElement }) => relevant(parentElement)))
    );
  };
  const smil = [...root.querySelectorAll(SMIL)].filter(
    (each) => !HARMLESS.test(each.getAttribute('attributeName') ?? ''),
  );
  const relevant = (target: Node | null): boolean =>
    target instanceof Element && !layer.contains(target) && watcher.matters(target);
  const schedule = (): void => {
    frame ||= window.requestAnimationFrame?.(() => {
      frame = 0;
      watcher.moved();
      if (inView && isAnimated()) schedule();
    });
  };

  const counts = ({ target, attributeName: name, type }: MutationRecord): boolean => {
    // A class can restyle any other element.
    if (name === 'class') return !layer.contains(target);
    if (name && HARMLESS.test(name)) return false;
    return relevant(type === 'characterData' ? target.parentNode : target);
  };
  const onMutation = (records: MutationRecord[]): void => {
    if (!frame && records.some(counts)) schedule();
  };
  const mutations = new MutationObserver(onMutation);
  mutations.observe(root, { attributes: true, childList: true });
  // Until a shape has a box, no record is made of all that bindings write.
  const inside = new MutationObserver(onMutation);
  inside.observe(root, { subtree: true, attributeFilter: ['class'] });
  let hasBoxes = false;
  for (let above = el.parentElement; above; above = above.parentElement) {
    mutations.observe(above, { attributeFilter: ['class'] });
  }

  const sizes = window.ResizeObserver && new ResizeObserver(() => watcher.resized());
  sizes?.observe(canvas);
  // WebKit sends no event when a font has come, but text changes its size then.
  const texts = window.ResizeObserver && new ResizeObserver(schedule);
  const sightings =
    window.IntersectionObserver &&
    new IntersectionObserver((entries) => {
      inView = lastOf(entries)?.isIntersecting ?? true;
      watcher.scrolled();
      if (inView && isAnimated()) schedule();
    });
  sightings?.observe(el);

  const on = (
    target: EventTarget | undefined,
    types: string,
    listener: (event: Event) => void,
  ): void => {
    for (const type of types.split(' ')) {
      target?.addEventListener(type, listener, true);
      removers.push(() => target?.removeEventListener(type, listener, true));
    }
  };
  on(document.fonts, 'loadingdone', schedule);
  on(
    root,
    'load animationstart transitionrun',
    ({ target }) => relevant(target as Node) && schedule(),
  );
  on(window, 'scroll resize', () => watcher.scrolled());
  on(window, 'beforeprint afterprint', ({ type }) => watcher.printing(type === 'beforeprint'));

  return {
    add(shape) {
      if (!hasBoxes) inside.observe(root, EVERY_CHANGE);
      hasBoxes = true;
      if (!shape.firstChild) return;
      const text = shape.closest('text') ?? shape.querySelector('text');
      if (text) texts?.observe(text);
    },
    stop() {
      window.cancelAnimationFrame?.(frame);
      for (const remove of removers) remove();
      for (const observer of [mutations, inside, sizes, texts, sightings]) observer?.disconnect();
    },
  };
}
