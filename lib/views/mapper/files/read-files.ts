import { decodeText } from '../../../base/decode';
import { limits, tooLarge } from '../../../formats/limits';
import type { Messages } from '../state/messages';
import { isWorkbookFile } from '../state/samples';

type Content = string | Uint8Array;

/** Contents by file name. Pasted text has the name `''`. */
export type Files = Map<string, Content>;

export const pasted = (text: string): Files => new Map([['', text]]);

export const firstOf = (files: Files): Content => [...files.values()][0]!;

/** Reads files and hands them on, unless one fails or the signal has been aborted by then. */
export async function readFiles(
  chosen: File[],
  use: (files: Files) => void,
  { messages, signal }: { messages: Messages; signal: AbortSignal },
): Promise<void> {
  const files: Files = new Map();
  try {
    for (const file of chosen) {
      if (file.size > limits.file) throw tooLarge('The file', limits.file, 'Use a part of it.');
      files.set(file.name, new Uint8Array(await file.arrayBuffer()));
    }
    if (!signal.aborted) use(files);
  } catch (error) {
    messages.fail(error, { file: chosen.map(({ name }) => name).join(', ') });
  }
}

/** Whether a schema's text names a file as an import, an include or a reference would. */
function refersTo(text: string, name: string): boolean {
  return [`"${name}`, `/${name}`, `'${name}`, `$ref: ${name}`].some((use) => text.includes(use));
}

/** The names of the files that no other one refers to, or of all if each is referred to. */
export function mainFiles(files: Files): string[] {
  const names = [...files.keys()];
  if (names.length === 1) return names;
  const texts = [...files.values()].map((each) => (isWorkbookFile(each) ? '' : decodeText(each)));
  const unreferenced = names.filter(
    (name, own) => !texts.some((text, at) => at !== own && refersTo(text, name)),
  );
  return unreferenced.length > 0 ? unreferenced : names;
}
