import type { Row } from '../../models/diagram/rows/row';
import type { Place } from './places';

const isWord = (text: unknown): text is string => typeof text === 'string' && text.trim() !== '';

function nameIn(row: Row = {}): unknown {
  const column = Object.keys(row).find((each) => /^(name|label|title)$/i.test(each));
  return column && row[column];
}

/** What a person calls a shape of a table: as its row does, or else as the drawing does. */
export function labelFor({ name, key, shapes }: Place, row?: Row): string {
  const own = nameIn(row);
  if (isWord(own)) return own;
  const { element } = shapes[0]!;
  const first = element.firstElementChild;
  const drawn =
    first?.localName === 'title' ? first.textContent : element.getAttribute('aria-label');
  return isWord(drawn) ? drawn.trim() : (key ?? name);
}
