import { Inflate } from 'fflate';
import { decodeText } from '../../base/decode';
import { SvgWireError } from '../../base/errors';
import type { Box } from '../../base/geometry';
import { checkLimit, newTally, type Tally } from '../limits';
import { decodeFragment } from '../read/normalize';
import { unpack } from '../unpack';
import { checkTags, parseXml } from '../xml';

export interface Cell {
  id: string;
  /** The label as plain text. */
  label: string;
  properties: Map<string, string>;
  /** Where a shown vertex lies on its page. An edge has none. */
  box?: Box;
}

/** The cells of each page of the diagram that draw.io keeps in an export's `content`. */
export function readPages(content: string): Cell[][] {
  const tally = newTally();
  try {
    const root = readXml(unpackXml(content.trim(), tally));
    const diagrams = root.localName === 'mxfile' ? [...root.children] : [root];
    checkLimit('pages', diagrams.length);
    // All are unpacked before any is parsed, so that a limit is met soon.
    const texts = diagrams.map((diagram) => {
      const packed = diagram.firstElementChild ? '' : diagram.textContent.trim();
      return packed && unpackXml(packed, tally);
    });
    return texts.map((text, index) => readCells(text ? readXml(text) : diagrams[index]!));
  } catch (cause) {
    if (cause instanceof SvgWireError) throw cause;
    const message =
      'The copy of the diagram inside this draw.io export is damaged, so its properties ' +
      'cannot be read. Export it again.';
    throw new SvgWireError('bad-drawio-model', message, {}, cause);
  }
}

function unpackXml(stored: string, tally: Tally): string {
  let text = stored;
  if (!/^[<%]/.test(text)) {
    const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    const plain = /^(<|%3C)(mx|diagram|\?xml)/i.test(String.fromCharCode(...bytes.subarray(0, 12)));
    text = decodeText(plain ? bytes : unpack(bytes, new Inflate(), tally));
  }
  if (text.startsWith('%')) text = decodeFragment(text);
  checkTags(text, tally);
  return text;
}

function readXml(text: string): Element {
  const root = text.includes('<!ENTITY') ? 'It declares entities' : parseXml(text);
  if (typeof root === 'string') throw new Error(root);
  return root;
}

function readCells(page: Element): Cell[] {
  const elements = new Map<string, Element>();
  const cells = Array.from(page.querySelectorAll('mxCell'), (element): Cell => {
    const wrapper = element.parentElement?.localName === 'root' ? null : element.parentElement;
    const id = wrapper?.getAttribute('id') ?? element.getAttribute('id') ?? '';
    const label = plainText(wrapper?.getAttribute('label') ?? element.getAttribute('value') ?? '');
    const properties = new Map([...(wrapper?.attributes ?? [])].map((a) => [a.name, a.value]));
    elements.set(id, element);
    return { id, label, properties: properties.set('id', id).set('label', label) };
  });

  const boxes = new Map<Element, Box | undefined>();
  const boxOf = (element: Element | undefined): Box | undefined => {
    if (element?.getAttribute('vertex') !== '1') return undefined;
    if (!boxes.has(element)) {
      // Marked first, so that a cell that is its own ancestor ends the search.
      boxes.set(element, undefined);
      const parent = boxOf(elements.get(element.getAttribute('parent') ?? ''));
      boxes.set(element, place(element.querySelector('mxGeometry'), parent));
    }
    return boxes.get(element);
  };
  for (const cell of cells) cell.box = boxOf(elements.get(cell.id));
  return cells;
}

function place(geometry: Element | null, parent: Box | undefined): Box | undefined {
  const number = (name: string, of = geometry): number => Number(of?.getAttribute(name)) || 0;
  let [x, y] = [number('x'), number('y')];
  if (geometry?.getAttribute('relative') === '1') {
    if (!parent) return undefined;
    const offset = geometry.querySelector('[as=offset]');
    x = x * parent.width + number('x', offset);
    y = y * parent.height + number('y', offset);
  }
  const [width, height] = [number('width'), number('height')];
  return { x: x + (parent?.x ?? 0), y: y + (parent?.y ?? 0), width, height };
}

function plainText(label: string): string {
  return label
    .replace(/<[^<>]*>|&nbsp;/g, ' ')
    .replace(/&(lt|gt|amp|quot);/g, (_, name: string) => '<>&"'['lgaq'.indexOf(name[0]!)]!)
    .replace(/\s+/g, ' ')
    .trim();
}
