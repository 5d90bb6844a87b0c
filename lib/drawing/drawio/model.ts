import { decodeText } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import type { Box } from '../../base/geometry';
import { percentDecoded } from '../addresses';
import { checkLimit, newTally, type Tally } from '../limits';
import { checkTags } from '../read/tags';
import { parseXml } from '../read/xml';

/** A shape, a connector or a layer, as draw.io's model has it. */
export interface Cell {
  id: string;
  /** The label as plain text. */
  label: string;
  properties: Map<string, string>;
  /** Where it lies on its page. Only a shape has a box. */
  box?: Box;
  /** The id of the cell that it lies in. */
  parent: string;
  kind: 'shape' | 'group' | 'connector' | 'layer';
  /** For a connector, the ids of the cells that it joins. */
  ends: string[];
}

export type Page = Cell[];

/** Unpacks a compressed page. It is handed in, since few exports need the code for it. */
export type Inflate = (packed: Uint8Array, tally: Tally) => Uint8Array;

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"' };

/** Reads the model in an export's `content` attribute. */
export function readPages(content: string, inflate: Inflate): Page[] {
  const tally = newTally();
  const toXml = (stored: string): string => {
    const xml = decodeStored(stored.trim(), (packed) => inflate(packed, tally));
    checkTags(xml, tally);
    return xml;
  };
  try {
    const root = readXml(toXml(content));
    const diagrams = root.localName === 'mxfile' ? [...root.children] : [root];
    checkLimit('pages', diagrams.length);
    // All are unpacked before any is parsed, so that a limit is met soon.
    const texts = diagrams.map((diagram) => (isPacked(diagram) ? toXml(diagram.textContent) : ''));
    return texts.map((text, index) => readPage(text ? readXml(text) : diagrams[index]!));
  } catch (cause) {
    if (cause instanceof SvgWireError) throw cause;
    const message =
      'The copy of the diagram inside this draw.io export is damaged, so its properties ' +
      'cannot be read. Export it again.';
    throw new SvgWireError('bad-drawio-model', message, {}, cause);
  }
}

function isPacked(diagram: Element): boolean {
  return !diagram.firstElementChild && diagram.textContent.trim() !== '';
}

/** XML is stored as it is or percent-encoded. Either may be in Base64, and then compressed too. */
function decodeStored(stored: string, inflate: (packed: Uint8Array) => Uint8Array): string {
  let text = stored;
  const isBase64 = !/^[<%]/.test(stored);
  if (isBase64) {
    const binary = atob(stored);
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const isCompressed = !/^(<|%3C)(mx|diagram|\?xml)/i.test(binary);
    text = decodeText(isCompressed ? inflate(bytes) : bytes);
  }
  return text.startsWith('%') ? percentDecoded(text) : text;
}

function readXml(text: string): Element {
  if (text.includes('<!ENTITY')) throw new Error('It declares entities');
  const root = parseXml(text);
  if (typeof root === 'string') throw new Error(root);
  return root;
}

function readPage(diagram: Element): Page {
  const elements = [...diagram.querySelectorAll('mxCell')];
  const cells = elements.map(readCell);
  const boxOf = boxReader(new Map(cells.map(({ id }, index) => [id, elements[index]!])));
  for (const cell of cells) cell.box = boxOf(cell.id);
  return cells;
}

/** A cell with properties is wrapped in an element that holds them, with its id and its label. */
function readCell(element: Element): Cell {
  const wrapper = element.parentElement?.localName === 'root' ? null : element.parentElement;
  const id = wrapper?.getAttribute('id') ?? element.getAttribute('id') ?? '';
  const label = plainText(wrapper?.getAttribute('label') ?? element.getAttribute('value') ?? '');
  const attributes = [...(wrapper?.attributes ?? [])];
  const properties = new Map(attributes.map(({ name, value }) => [name, value]));
  properties.set('id', id).set('label', label);
  const parent = element.getAttribute('parent') ?? '';
  const ends = ['source', 'target'].flatMap((name) => element.getAttribute(name) ?? []);
  return { id, label, properties, parent, kind: kindOf(element), ends };
}

function kindOf(element: Element): Cell['kind'] {
  if (element.getAttribute('edge') === '1') return 'connector';
  if (element.getAttribute('vertex') !== '1') return 'layer';
  return /^group(;|$)/.test(element.getAttribute('style') ?? '') ? 'group' : 'shape';
}

/** Gives a function for a cell's box on the page. The model states it within the cell's parent. */
function boxReader(elements: Map<string, Element>): (id: string) => Box | undefined {
  const boxes = new Map<string, Box | undefined>();
  return function boxOf(id): Box | undefined {
    const element = elements.get(id);
    if (element?.getAttribute('vertex') !== '1') return undefined;
    if (!boxes.has(id)) {
      // Marked first, so that a cell that is its own ancestor ends the search.
      boxes.set(id, undefined);
      const parent = boxOf(element.getAttribute('parent') ?? '');
      boxes.set(id, boxWithin(parent, element.querySelector('mxGeometry')));
    }
    return boxes.get(id);
  };
}

function boxWithin(parent: Box | undefined, geometry: Element | null): Box | undefined {
  let x = numberIn(geometry, 'x');
  let y = numberIn(geometry, 'y');
  // A relative place is a share of the parent's size, plus an offset.
  if (geometry?.getAttribute('relative') === '1') {
    if (!parent) return undefined;
    const offset = geometry.querySelector('[as=offset]');
    x = x * parent.width + numberIn(offset, 'x');
    y = y * parent.height + numberIn(offset, 'y');
  }
  return {
    x: x + (parent?.x ?? 0),
    y: y + (parent?.y ?? 0),
    width: numberIn(geometry, 'width'),
    height: numberIn(geometry, 'height'),
  };
}

function numberIn(element: Element | null, attribute: string): number {
  return Number(element?.getAttribute(attribute)) || 0;
}

function plainText(label: string): string {
  return label
    .replace(/<[^<>]*>|&nbsp;/g, ' ')
    .replace(/&(lt|gt|amp|quot);/g, (_, name: string) => ENTITIES[name]!)
    .replace(/\s+/g, ' ')
    .trim();
}
