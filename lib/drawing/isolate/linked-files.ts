import { SVG } from '../../base/namespaces';
import { withParts } from '../../base/on-demand';
import type { Download } from '../download';
import { checkLimit } from '../limits';
import { checkCopies } from '../read/copies';
import { parseDrawing } from '../read/parse';
import { svgText } from '../read/text';
import type { OutsideUse } from './outside-uses';
import { Scope } from './scope';

interface Links {
  usesByFile: Map<string, OutsideUse[]>;
  /** The files that led to this drawing, and its own address. */
  chain: string[];
  isolate(root: SVGSVGElement, scope: Scope, from: { linkedFrom: string[] }): Promise<string[]>;
}

/**
 * Browsers neither sanitise a `use` of another file nor allow one across origins. So each such file
 * is isolated too, and put into the drawing. Gives the stylesheets of those files.
 */
export async function inlineLinkedFiles(
  root: SVGSVGElement,
  { resources, followsSystem }: Scope,
  { usesByFile, chain, isolate }: Links,
): Promise<string[]> {
  async function inline(address: string, file: Download, uses: OutsideUse[]): Promise<string[]> {
    const { bytes: content, charset, url } = file;
    const { tally } = resources;
    const linked = await withParts(() => parseDrawing(svgText({ content, charset }, tally), tally));
    linked.id ||= 'root';
    const rootId = linked.id;
    const scope = new Scope(url, resources, { followsSystem });
    const sheets = await isolate(linked, scope, { linkedFrom: [...chain, address] });
    root.appendChild(root.ownerDocument.createElementNS(SVG, 'defs')).append(linked);
    for (const { use, id } of uses) use.setAttribute('href', `#${scope.ownId(id || rootId)}`);
    return sheets;
  }

  const loads = [...usesByFile]
    .filter(([address]) => !chain.includes(address) && !/^data:/i.test(address))
    .map(([address, uses]) => resources.load(address, (file) => inline(address, file, uses)));
  const sheetsOfFiles = await Promise.all(loads);
  // Files that are each within the limits can multiply each other.
  checkLimit('elements', root.querySelectorAll('*').length);
  checkCopies(root);
  return sheetsOfFiles.flatMap((sheets) => sheets ?? []);
}
