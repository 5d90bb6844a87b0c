// Rewrites a drawing's CSS so that it reaches nothing outside the drawing. The text is read into
// tokens and written out again, and so the browser never sees anything that was not understood here.

import type { Scope } from '../scope';
import type { SheetSource } from '../sheet-sources';
import { claimNames, scopeSheet } from './rules';
import { readSheets } from './sheets';
import { parseCss, statementsOf } from './syntax';
import { scopeDeclaration, scopeValue } from './values';

/**
 * Reads sheets with all that they import, and renames their fonts and keyframes in the scope. Gives
 * the function that writes them out, to be called once the drawing's own ids have been claimed.
 */
export async function prepareSheets(sources: SheetSource[], scope: Scope): Promise<() => string[]> {
  const read = await Promise.all(sources.map((source) => readSheets(source, scope.resources)));
  const sheets = read.flat().filter(({ statements }) => statements.length > 0);
  for (const { statements } of sheets) claimNames(statements, scope);

  const write = (): string[] => sheets.map((sheet) => scopeSheet(sheet, scope));
  return () => {
    // A sheet's own url(#…) renames an id too, and the selectors before it must follow.
    const renamedBefore = scope.ids.size;
    const written = write();
    return scope.ids.size > renamedBefore ? write() : written;
  };
}

/** The text of a `style` attribute, rewritten as a sheet's declarations are. */
export function scopeDeclarations(style: string, scope: Scope): string {
  const statements = statementsOf(parseCss(style));
  return statements.map(({ head }) => scopeDeclaration(head, scope, scope.url)).join('');
}

/** The value of a presentation attribute, rewritten as a declaration's is. */
export function scopeAttribute(value: string, scope: Scope): string {
  return scopeValue(parseCss(value), scope, scope.url).trim();
}
