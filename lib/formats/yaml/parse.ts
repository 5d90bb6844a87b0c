import { emptyFile } from '../text';
import type { Value } from '../values/value';
import { Composer } from './compose';
import { eventsOf } from './events';
import { measureYaml } from './limits';

interface YamlFile {
  /** The document, or a list if the file has several. */
  value: Value;
  warnings: string[];
  /** More warnings, of text that other readers take for a number or a boolean. */
  disputes: string[];
}

/** Parses YAML and keeps every digit. */
export function parseYaml(text: string): YamlFile {
  measureYaml(text);
  const parsed = eventsOf(text);
  const composer = new Composer(parsed);
  const documents = composer.documents();
  if (!documents.length) throw emptyFile();
  return {
    value: documents.length > 1 ? documents : documents[0],
    warnings: [
      ...composer.droppedTags.warnings(
        'These tags were passed over, and what follows them was kept',
        parsed.text,
      ),
      ...composer.hardSpaces.warnings(
        'A no-break space is text, so these may need a plain space',
        parsed.text,
      ),
    ],
    disputes: composer.disputed.warnings(
      'These were read as text, though some readers take them for numbers or booleans unless they are quoted',
      parsed.text,
    ),
  };
}
