import { addTo } from '../../base/add-to';
import { XLINK } from '../../base/namespaces';
import { hrefOf, percentDecoded } from '../addresses';

/** A `use` of something in another file. */
export interface OutsideUse {
  use: Element;
  /** What it copies from that file. It is empty for the whole file. */
  id: string;
}

/** Unlinks each `use` of another file, and lists them by that file's address. */
export function takeOutsideUses(root: SVGSVGElement): Map<string, OutsideUse[]> {
  const byFile = new Map<string, OutsideUse[]>();
  for (const use of root.querySelectorAll('use')) {
    const [file, id = ''] = (hrefOf(use) ?? '').split('#');
    if (!file) continue;
    use.removeAttribute('href');
    use.removeAttributeNS(XLINK, 'href');
    addTo(byFile, file, { use, id: percentDecoded(id) });
  }
  return byFile;
}
