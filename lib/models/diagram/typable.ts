import { formatterOf } from '../../engine/formatter/field-formats';
import { refusePattern } from '../../engine/values/fault';
import { Numbers } from './numbers';

/** As `0;[Red]0` does, which tells a negative number by its colour alone. */
function hidesMinus(pattern: string): boolean {
  const english = new Numbers();
  return Number(english.read(english.write(-1e9, pattern), pattern)) > 0;
}

/** Throws for a pattern whose output could not be read back once a person has edited it. */
export function checkTypable(pattern: string): void {
  const { sections } = formatterOf(pattern);
  const layouts = sections.map(({ layout }) => layout);
  const isPlainBody = (pieces: { kind: string; text: string }[]): boolean =>
    pieces.every(({ kind, text }) => /digit|general|exponent/.test(kind) || text === '.');
  const shifts = new Set(layouts.flatMap((layout) => (layout?.body.length ? layout.shift : [])));
  const isPlain = layouts.every((layout) => layout && isPlainBody(layout.body));
  if (isPlain && shifts.size <= 1 && !hidesMinus(pattern)) return;
  refusePattern(pattern, 'a number that is shown so cannot be typed. Use it on an output');
}
