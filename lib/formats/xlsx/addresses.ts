/** The most that a sheet can hold. */
export const grid = { rows: 1_048_576, columns: 16_384, text: 32_767 };

const A = 'A'.charCodeAt(0);

/** The row from 1 and the column from 0 of an address such as `AB12`, if it lies in a sheet. */
export function readAddress(address: string): { line: number; index: number } | undefined {
  const [, letters, digits] = /^\$?([A-Za-z]{1,3})\$?(\d{1,7})$/.exec(address) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters.toUpperCase()) column = column * 26 + letter.charCodeAt(0) - A + 1;
  const line = Number(digits);
  const fits = column <= grid.columns && line >= 1 && line <= grid.rows;
  return fits ? { line, index: column - 1 } : undefined;
}

export function columnLetters(index: number): string {
  const before = index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(A + (index % 26));
}
