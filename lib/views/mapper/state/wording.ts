import { messageOf, type Place } from '../../../base/errors';
import { labelOf } from '../../../engine/operators/type-names';
import { pathText, type Path } from '../../../engine/program/term';
import type { End } from '../../../engine/saved/saved';
import { Container } from '../../../models/mapping/container';
import type { Mapping } from '../../../models/mapping/mapping';
import type { Operator } from '../../../models/mapping/operator';
import { translator, type MapperTexts, type Say } from '../texts';

/** What errors, problems and refusals have in common. */
interface Fault {
  code?: string;
  path?: Path;
  place?: Place;
}

/** Advice to set an option that the editor has a dialog for. */
const ADVICE_WITH_DIALOG =
  /\b(s)et `(sheet|header|quote|decimal|dateOrder|ignoreNamespaces)`(?: to false| to "[^"]*" or "[^"]*")?/gi;
/** Advice that only a program can follow. */
const ADVICE_FOR_CODE = /\bset `(format|root|partial)`/i;
/** A full stop inside quotes ends no sentence. */
const SENTENCE = /(?:"[^"]*"|[^.]|\.(?! ))+(?:\. |$)/g;

/** Puts things into the words of the editor's language. */
export class Wording {
  readonly say: Say;

  constructor(
    private readonly mapping: Mapping,
    texts?: MapperTexts,
  ) {
    this.say = translator(texts);
  }

  /** The text of an error, a problem or a refusal. */
  explain(fault: unknown, tableDialog?: string): string {
    const { code, path, place } = Object(fault) as Fault;
    const values = {
      message: this.reword(messageOf(fault), tableDialog),
      path: pathText(path ?? place?.path ?? []),
    };
    return this.say(`error.${code}`, values, '{message}');
  }

  /**
   * The readers of files tell a programmer which option to set. A person in the editor is pointed
   * to a dialog instead. `tableDialog` is the label of the one for the sheet, header and quotes.
   */
  reword(message: string, tableDialog = this.say('reading')): string {
    if (!message.includes('`')) return message;
    const pointToDialog = (_: string, initial: string, option: string): string => {
      const isOfTable = /sheet|header|quote/.test(option);
      const verb = initial === 'S' ? 'Use' : 'use';
      return `${verb} “${isOfTable ? tableDialog : this.say('reading')}”`;
    };
    return message
      .replace(SENTENCE, (sentence) => (ADVICE_FOR_CODE.test(sentence) ? '' : sentence))
      .replace('`sheet` to one of', '`sheet` to choose one of')
      .replace(ADVICE_WITH_DIALOG, pointToDialog)
      .replace('`root`', 'root')
      .trim();
  }

  /** The name of a type of operator. */
  labelOf(type: string): string {
    return this.say(`operator.${type}`, {}, labelOf(type));
  }

  /** The title of a box. */
  titleOf(model: Operator): string {
    if (!(model instanceof Container)) return this.labelOf(model.get('type')!);
    const name = model.get('name')!;
    return name === 'source' || name === 'target' ? this.say(name) : name;
  }

  /** A node's path, or else the title of the box that the end is at. */
  nameOf(end: End): string {
    if ('path' in end && end.path.length > 0) return pathText(end.path);
    return this.titleOf(this.mapping.operators.get(end.operator));
  }
}
