import type { Path } from '../../engine/program/term';
import type { Container } from './container';

const isSame = (a: Path, b: Path): boolean =>
  a.length === b.length && a.every((segment, at) => segment === b[at]);

/** The note on a container's node, or empty text. */
export function noteAt(container: Container, path: Path): string {
  return container.get('notes')?.find((note) => isSame(note.path, path))?.text ?? '';
}

/** Blank text removes the note. They are kept in the order of their paths, for small diffs. */
export function putNote(container: Container, path: Path, text: string): void {
  if (text.trim() === noteAt(container, path)) return;
  const notes = (container.get('notes') ?? []).filter((note) => !isSame(note.path, path));
  if (text.trim()) notes.push({ path: [...path], text: text.trim() });
  notes.sort((a, b) => (JSON.stringify(a.path) < JSON.stringify(b.path) ? -1 : 1));
  container.set({ notes });
}
