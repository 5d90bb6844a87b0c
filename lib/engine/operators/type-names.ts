// A built-in operator's type is its name, such as `sum`. That of a feature's operator starts with
// the feature's name, as in `tax:vat`. A saved mapping holds types, so neither a feature nor a
// later release can change which operator it means.

export const featureType = (feature: string, name: string): string => `${feature}:${name}`;

/** The type without its feature. */
export const nameOfType = (type: string): string => type.slice(type.lastIndexOf(':') + 1);

/** The name of the feature that a type belongs to. A built-in one has none. */
export function featureOfType(type: string): string | undefined {
  const colon = type.lastIndexOf(':');
  return colon > 0 ? type.slice(0, colon) : undefined;
}

/** The operator as formulas and messages spell it. */
export const functionNameOf = (type: string): string => nameOfType(type).toUpperCase();

/** Equal for all spellings of a name. Case, underscores and the dot of `STDEV.S` do not count. */
export const foldedName = (name: string): string => name.replace(/[_.]/g, '').toUpperCase();

/** The operator as a box shows it, such as "Starts with". */
export function labelOf(type: string): string {
  if (type === 'uuid') return 'UUID';
  const words = nameOfType(type)
    .replace(
      /([a-z\d])([A-Z])/g,
      (_, last: string, first: string) => `${last} ${first.toLowerCase()}`,
    )
    .replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
