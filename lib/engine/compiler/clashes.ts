/** Types of one family can become each other. Text, which has none, can become any single value. */
const families: Record<string, string | undefined> = {
  number: 'number',
  integer: 'number',
  boolean: 'number',
  date: 'date',
  datetime: 'date',
  time: 'time',
  object: 'object',
};

const isOpen = (type: string): boolean => type === 'any' || type === 'array';

/** Whether no value of one type can become the other. */
export function clashes(from: string | undefined, to: string): boolean {
  if (!from || isOpen(from) || isOpen(to)) return false;
  if (from === 'number or date') return clashes('number', to) && clashes('date', to);
  const [given, wanted] = [families[from], families[to]];
  if (given === wanted) return false;
  if (given === 'object' || wanted === 'object') return true;
  return given !== undefined && wanted !== undefined;
}
