import { cellOf, type Row } from '../../models/diagram/rows/row';
import type { Place } from './places';

const COLUMNS = ['name', 'label', 'title'];
const ATTRIBUTES = ['aria-label', 'name', 'data-name'];

/** What a person calls a shape of a table: as its row does, or else as the drawing does. */
export function labelFor({ name, key, shapes }: Place, row?: Row): string {
  const { element } = shapes[0]!;
  const names = [
    ...COLUMNS.map((column) => row && cellOf(row, column)),
    ...ATTRIBUTES.map((attribute) => element.getAttribute(attribute)),
    element.firstElementChild?.localName === 'title' && element.firstElementChild.textContent,
  ];
  const isWord = (each: unknown): each is string => typeof each === 'string' && each.trim() !== '';
  return names.find(isWord)?.trim() ?? key ?? name;
}
