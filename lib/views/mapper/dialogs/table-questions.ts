import type { ReadOptions } from '../../../formats/options';
import type { Schema } from '../../../formats/schema/schema';
import type { Say } from '../texts';
import type { Question } from './prompt';

export type TableSettings = Pick<ReadOptions, 'sheet' | 'header' | 'quote'>;

/** A question, with the options that an answer to it sets. */
export interface Setting<Options> extends Question {
  read(answer: string): Options;
}

export function answered<Options>(settings: Setting<Options>[], answers: string[]): Options {
  return Object.assign({}, ...settings.map(({ read }, at) => read(answers[at]!)));
}

/** What a person can say of a table's file, with the answers that hold for `schema`. */
export function tableQuestions(say: Say, schema: Schema): Setting<TableSettings>[] {
  const { format, sheets, sheet, header = true, quote = true } = schema;
  const questions: Setting<TableSettings>[] = [];
  if (sheets) {
    questions.push({
      label: say('sheet'),
      value: sheet,
      choices: sheets.map((name) => [name, name]),
      read: (name) => ({ sheet: name }),
    });
  }
  questions.push({ label: say('hasHeader'), value: header, read: (on) => ({ header: !!on }) });
  if (format === 'csv') {
    questions.push({ label: say('hasQuotes'), value: quote, read: (on) => ({ quote: !!on }) });
  }
  return questions;
}
