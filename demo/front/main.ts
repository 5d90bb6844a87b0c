// Puts the mapper on the front page, once a visitor scrolls near it.

import { fetchExample } from '../mapper/example';
import { phoneExample } from './phone-example';

const host = document.getElementById('editor')!;

async function showMapper(): Promise<void> {
  const auto = SvgWire as typeof SvgWire & { load(...names: string[]): Promise<void> };
  await auto.load('mapper', 'operators', 'xsd');
  const isPhone = matchMedia('(max-width: 480px)').matches;
  const example = isPhone ? phoneExample() : await fetchExample();
  SvgWire.mapper(host, { ...example, theme: 'auto' });
}

const nearing = new IntersectionObserver(
  (entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    nearing.disconnect();
    showMapper().catch(({ message }: Error) => host.append(`The mapper did not load. ${message}`));
  },
  { rootMargin: '400px' },
);
nearing.observe(host);

// The wheel pans a mapper. Here it scrolls the page past it, until a visitor has clicked in it.
host.addEventListener(
  'wheel',
  (event) => {
    if (!host.matches(':focus-within')) event.stopPropagation();
  },
  { capture: true, passive: true },
);
