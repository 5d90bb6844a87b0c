import { checkLines, hasMoreThan, tooLarge } from '../limits';

export const yamlLimits = {
  /** Characters of a file. */
  size: 50_000_000,
  /** Keys and items. The parser holds a few hundred bytes for each until the file is read. */
  entries: 2_000_000,
  /** Values that aliases may add to a file, and the characters of those. */
  aliasedValues: 1_000_000,
  aliasedText: 20_000_000,
};

/** Refuses YAML that is too large, before any memory is spent on it. */
export function measureYaml(text: string): void {
  if (text.length > yamlLimits.size) {
    throw tooLarge('The size of the YAML', yamlLimits.size, 'Split the file, or use JSON Lines.');
  }
  checkLines(text);
  // Every key, item and document has one of these marks. Those inside a text count too.
  const marks = /[,[{]|[-:?]\s|^\.\.\./gm;
  if (hasMoreThan(yamlLimits.entries, marks, text)) {
    throw tooLarge('The number of keys and items', yamlLimits.entries, 'Split the file.');
  }
}
