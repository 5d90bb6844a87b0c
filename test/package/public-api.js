// Lists the public API of the built package. `node test/package/public-api.js` saves the listing.
import { writeFileSync } from 'node:fs';
import ts from 'typescript';

export const LISTING = 'test/package/public-api.txt';

const entries = {
  svgwire: 'dist/types/index.d.ts',
  'svgwire/core': 'dist/types/core.d.ts',
  'svgwire/features': 'dist/types/features.d.ts',
  'svgwire/engine': 'dist/types/engine.d.ts',
  'svgwire/export': 'dist/types/export.d.ts',
};

const isPublic = (declaration) =>
  declaration.getSourceFile().fileName.includes('dist/types/') &&
  !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** A line for each export, and for each public member that is not Backbone's or the DOM's own. */
export function listPublicApi() {
  const program = ts.createProgram(Object.values(entries), { types: [], strict: true });
  const checker = program.getTypeChecker();
  const membersOf = (type, prefix) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ declarations }) => declarations?.some(isPublic))
      .map(({ name, flags }) => prefix + name + (flags & ts.SymbolFlags.Method ? '()' : ''));

  const seen = new Set();
  const lines = Object.entries(entries).flatMap(([entry, file]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    return exported.flatMap((alias) => {
      const { name } = alias;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const line = `${entry} exports ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}${name}`;
      if (seen.has(symbol)) return line;
      seen.add(symbol);
      const isClass = symbol.flags & ts.SymbolFlags.Class;
      return [
        line,
        ...(isClass ? membersOf(checker.getTypeOfSymbol(symbol), `${name}.`) : []),
        ...membersOf(checker.getDeclaredTypeOfSymbol(symbol), `${name}#`),
      ];
    });
  });
  return lines.sort();
}

if (process.argv[1] === import.meta.filename)
  writeFileSync(LISTING, `${listPublicApi().join('\n')}\n`);
