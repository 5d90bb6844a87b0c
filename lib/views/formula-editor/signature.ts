import type { FormulaFunction } from './suggest';

/** A stretch of a function's signature. That of the input at the caret is current. */
export interface SignaturePiece {
  text: string;
  isCurrent?: boolean;
}

/** As in `ROUND(number, [digits])`, with the input of that place marked. */
export function signatureOf(
  name: string,
  { inputs }: FormulaFunction,
  input: number,
): SignaturePiece[] {
  const fixed = inputs.filter(({ repeats }) => !repeats).length;
  const repeating = inputs.length - fixed;
  const current = input < fixed || !repeating ? input : fixed + ((input - fixed) % repeating);
  const ports = inputs.flatMap((port, at) => [
    { text: at > 0 ? ', ' : '' },
    { text: port.optional ? `[${port.name}]` : port.name, isCurrent: at === current },
  ]);
  return [{ text: `${name.toUpperCase()}(` }, ...ports, { text: repeating ? ', …)' : ')' }];
}
