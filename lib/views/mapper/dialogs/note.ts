import type { NodeEnd } from '../../../engine/saved/saved';
import type { Editing } from './nodes';
import type { Prompt } from './prompt';

export function note({ edits, say }: Editing, end: NodeEnd, name: string): Prompt {
  const { mapping } = edits;
  const value = mapping.noteOf(end);
  const put = (text: string): void => edits.edit(() => mapping.setNote(end, text));
  return {
    title: name,
    questions: [{ label: say('note'), value, lines: 5 }],
    accept: put,
    remove: value ? () => put('') : undefined,
  };
}
