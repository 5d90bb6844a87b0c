import type { SvgWireError } from '../../../base/errors';
import { NotFetched } from '../../../base/on-demand';
import type { Catalogue } from '../../../engine/operators/catalogue';
import { declaredPorts, type Port } from '../../../engine/operators/definition';
import { helpOf } from '../../../engine/operators/help/lines';
import type { NodeEnd } from '../../../engine/saved/saved';
import type { Mapping } from '../../../models/mapping/mapping';
import {
  type Evaluation,
  formulaEditor,
  type FormulaEditor,
  type FormulaEditorOptions,
} from '../../formula-editor/formula-editor';
import type { FormulaFunction } from '../../formula-editor/suggest';
import type { Results } from '../state/results';
import type { Wording } from '../state/wording';
import { SourceNames } from './source-names';
import { tryFormula } from './trial';

/** The ports of an operator, or none while its code has not come. */
function inputsOf(type: string, catalogue: Catalogue): Port[] {
  try {
    return declaredPorts(catalogue.get(type)!);
  } catch (error) {
    if (error instanceof NotFetched) return [];
    throw error;
  }
}

/** The operators with their help in the editor's language. It needs the code of none of them. */
function operatorsOf({ catalogue }: Mapping, { say }: Wording): () => FormulaFunction[] {
  const list = (): FormulaFunction[] =>
    helpOf(catalogue).map(([type, [help]]) => ({
      type,
      aliases: catalogue.base.aliasesOf(type),
      help: say(`help.${type}`, {}, help),
      get inputs() {
        return inputsOf(type, catalogue);
      },
    }));
  let known = { named: catalogue.named, operators: list() };
  return () => {
    if (known.named !== catalogue.named) known = { named: catalogue.named, operators: list() };
    return known.operators;
  };
}

/** What every formula editor in the mapper has. */
export function sharedOptions(
  mapping: Mapping,
  wording: Wording,
): Pick<FormulaEditorOptions, 'operators' | 'texts'> {
  const texts = { suggestions: wording.say('suggestions'), noValue: wording.say('noValue') };
  return { operators: operatorsOf(mapping, wording), texts };
}

type Evaluate = (text: string) => Evaluation | undefined;

/** Gives what an evaluation throws in the editor's language. */
export function explaining(wording: Wording, evaluate: Evaluate): Evaluate {
  return (text) => {
    try {
      return evaluate(text);
    } catch (error) {
      if (error instanceof NotFetched) throw error;
      return { error: wording.explain(error), at: (error as SvgWireError).place?.position };
    }
  };
}

/** Makes the formula bar's input an editor, for the node that `nodeNow` gives. */
export function assist(
  input: HTMLInputElement,
  nodeNow: () => NodeEnd | undefined,
  { results, wording }: { results: Results; wording: Wording },
): FormulaEditor {
  const { samples } = results;
  const names = new SourceNames(results, wording.say);
  return formulaEditor(input, {
    ...sharedOptions(samples.mapping, wording),
    names: (word) => names.namesFor(word),
    evaluate: explaining(wording, (text) => {
      const node = nodeNow();
      // Selecting a row must not cost a run.
      const isEdited = node && (input.getRootNode() as Document).activeElement === input;
      return isEdited ? tryFormula(text, node, { samples, wording }) : undefined;
    }),
  });
}
