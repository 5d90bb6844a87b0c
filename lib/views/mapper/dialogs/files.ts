// What is asked while a file is being opened.

import type { Schema } from '../../../formats/schema/schema';
import type { Say } from '../texts';
import type { Prompt } from './prompt';
import { answered, tableQuestions, type TableSettings } from './table-questions';

const LISTED = 12;

/** A choice of one name among several. */
export interface Choosing {
  title: 'mainFile' | 'chooseRoot' | 'chooseSheet';
  names: string[];
  /** By default the first. */
  suggested?: string;
  accept(name: string): void;
  cancel?(): void;
}

export function choose(say: Say, { title, names, suggested, accept, cancel }: Choosing): Prompt {
  const choices = names.map((name): [string, string] => [name, name]);
  const lines = Math.min(names.length, LISTED);
  const questions = [{ label: say('name'), value: suggested, choices, lines }];
  return { title: say(title), questions, accept, cancel };
}

export function pastedText(say: Say, accept: (text: string) => void): Prompt {
  return { title: say('loadPasted'), questions: [{ label: say('content'), lines: 12 }], accept };
}

export function tableSettings(
  say: Say,
  title: string,
  schema: Schema,
  accept: (settings: TableSettings) => void,
): Prompt {
  const questions = tableQuestions(say, schema);
  return { title, questions, accept: (...answers) => accept(answered(questions, answers)) };
}
