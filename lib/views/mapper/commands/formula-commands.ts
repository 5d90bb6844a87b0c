import { type NamedFormula, namedType } from '../../../engine/named/named-formula';
import { formulasPart } from '../formulas/part';
import type { Edits } from '../state/edits';
import { nowOrWhenFetched } from '../state/fetching';
import type { Messages } from '../state/messages';
import type { Samples } from '../state/samples';
import type { Selection } from '../state/selection';
import type { Commands, FormulaCommand } from './command';

export function formulaCommands(
  root: Element,
  selection: Selection,
  needs: { edits: Edits; samples: Samples; messages: Messages },
): Commands<FormulaCommand> {
  const { edits, messages } = needs;
  const { mapping } = edits;

  function run(work: (contents: ReturnType<typeof formulasPart.get>) => void): () => void {
    return () =>
      nowOrWhenFetched(
        () => work(formulasPart.get()),
        (error) => messages.fail(error),
      );
  }

  function selectedFormula(): NamedFormula | undefined {
    const [operator, another] = selection.operators;
    const type = another ? undefined : operator?.get('type');
    return mapping.formulas.find(({ name }) => namedType(name) === type);
  }

  const { say } = messages.wording;
  return {
    editNamed: {
      run: run(({ editNamed }) => editNamed(root, needs, selectedFormula())),
      get offered() {
        return edits.editable && selectedFormula() !== undefined;
      },
    },
    exportWorkbook: { run: run(({ saveReview }) => saveReview(mapping, 'xlsx', say)) },
    exportCsv: { run: run(({ saveReview }) => saveReview(mapping, 'csv', say)) },
  };
}
