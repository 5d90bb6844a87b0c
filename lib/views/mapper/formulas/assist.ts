import type { SvgWireError } from '../../../base/errors';
import { listOperators, type OperatorInfo } from '../../../engine/operators/reference';
import type { NodeEnd } from '../../../engine/saved/saved';
import type { Mapping } from '../../../models/mapping/mapping';
import {
  type Evaluation,
  formulaEditor,
  type FormulaEditor,
  type FormulaEditorOptions,
} from '../../formula-editor/formula-editor';
import type { Results } from '../state/results';
import type { Wording } from '../state/wording';
import { SourceNames } from './source-names';
import { tryFormula } from './trial';

/** The operators with their help in the editor's language. It throws `NotFetched` at once, or never. */
function operatorsOf({ catalogue }: Mapping, { say }: Wording): () => OperatorInfo[] {
  const list = (): OperatorInfo[] =>
    listOperators(catalogue).map((each) => ({
      ...each,
      help: say(`help.${each.type}`, {}, each.help),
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
