// The menu that lists a mapping's named formulas, and the dialog that defines one.

import { select } from 'd3-selection';
import { parseFormula } from '../../../engine/formula/formula';
import { MappingCatalogue } from '../../../engine/named/mapping-catalogue';
import type { NamedFormula } from '../../../engine/named/named-formula';
import type { Catalogue } from '../../../engine/operators/catalogue';
import type { Mapping } from '../../../models/mapping/mapping';
import {
  defineFormula,
  findNamed,
  planFormula,
  removeFormula,
} from '../../../models/mapping/named-formulas';
import { formulaEditor } from '../../formula-editor/formula-editor';
import { type MenuEntry, MenuView } from '../../menu/menu';
import { openPrompt } from '../dialogs/prompt';
import { editorOf } from '../elements';
import type { Edits } from '../state/edits';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Samples } from '../state/samples';
import { explaining, sharedOptions } from './assist';
import { shownValue } from './trial';

interface Needs {
  edits: Edits;
  samples: Samples;
  messages: Messages;
}

const inputsIn = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

const definitionOf = ([name, inputs, formula, , help]: string[]): NamedFormula => ({
  name: name!.trim(),
  inputs: inputsIn(inputs!),
  formula: formula!,
  help: help!.trim(),
});

/** The catalogue as it would be with the answers so far, of which the name may be the last. */
function planned(answers: string[], mapping: Mapping, old?: NamedFormula): [string, Catalogue] {
  const typed = definitionOf(answers);
  const name = typed.name || 'unnamed_formula';
  const { named } = planFormula(mapping, { ...typed, name }, old?.name);
  return [name, new MappingCatalogue(mapping.catalogue.base, named)];
}

/** What the formula gives for the values to try, or what stops it. */
function trialText(answers: string[], { samples, messages }: Needs, old?: NamedFormula): string {
  const [, inputs, formula, values] = answers.map((answer) => answer.trim());
  if (!formula || (inputs && !values)) return '';
  try {
    const [name, catalogue] = planned(answers, samples.mapping, old);
    const call = parseFormula(`${name}(${values})`, catalogue, { run: samples.options, names: [] });
    const result = call.evaluate(() => undefined);
    return `= ${result === undefined ? messages.wording.say('noValue') : shownValue(result)}`;
  } catch (error) {
    // The position may be one in the call, which nobody sees.
    return messages.wording.explain(error).replace(/, at position \d+/, '');
  }
}

/** Opens the dialog for a named formula, or for a new one. */
export function editNamed(owner: Element, needs: Needs, old?: NamedFormula): void {
  const { edits, messages } = needs;
  const { mapping } = edits;
  const { wording } = messages;
  const { say } = wording;
  const shared = sharedOptions(mapping, wording);

  function attach(dialog: HTMLElement, answers: () => string[]): () => void {
    const textarea = dialog.querySelector('textarea')!;
    const editor = formulaEditor(textarea, {
      ...shared,
      names: () => definitionOf(answers()).inputs.map((name) => ({ name })),
      evaluate: explaining(wording, () => void planned(answers(), mapping, old)),
    });
    const output = select(textarea.parentElement!.nextElementSibling).append('output');
    const showTrial = (): void => void output.text(trialText(answers(), needs, old));
    select(dialog)
      .classed('sw-named', true)
      .on('input.trial', ({ target }: Event) => {
        if (target !== textarea) editor.refresh();
        showTrial();
      });
    showTrial();
    return () => {
      editor.remove();
      output.remove();
    };
  }

  function accept(...answers: string[]): void {
    const definition = definitionOf(answers);
    const { name, formula } = definition;
    if (!name) throw new Error(say('noName'));
    if (!old && findNamed(mapping, name)) throw new Error(say('nameTaken', { name }));
    edits.edit(() => defineFormula(mapping, { ...definition, formula: formula.trim() }, old?.name));
    if (!old) messages.tell(say('namedDefined', { call: signatureOf(definition) }));
  }

  openPrompt(owner, wording, {
    title: say('namedFormula'),
    questions: [
      { label: say('name'), value: old?.name, example: 'gross' },
      { label: say('namedInputs'), value: old?.inputs.join(', '), example: 'net, rate' },
      { label: say('formula'), value: old?.formula, example: 'net * (1 + rate%)', lines: 3 },
      { label: say('namedTrial'), example: '100, 19' },
      { label: say('namedHelp'), value: old?.help },
    ],
    attach,
    accept,
    remove: old && (() => edits.edit(() => removeFormula(mapping, old.name))),
  });
}

const signatureOf = ({ name, inputs }: NamedFormula): string =>
  `${name.toUpperCase()}(${inputs.join(', ')})`;

export function openNamedMenu(button: Element, needs: Needs): MenuView {
  const { edits, messages } = needs;
  const { say } = messages.wording;
  const owner = editorOf(button)!;
  const edit = (old?: NamedFormula) => (): void =>
    nowOrWhenFetched(
      () => editNamed(owner, needs, old),
      (error) => messages.fail(error),
    );
  const entries: MenuEntry[] = edits.mapping.formulas.map((each) => ({
    label: signatureOf(each),
    action: edit(each),
  }));
  entries.push({ label: say('newNamed'), action: edit(), separated: true });
  const { left, bottom } = button.getBoundingClientRect();
  return new MenuView().open(owner, entries, { x: left, y: bottom + 2 }, say('family.formula'));
}
