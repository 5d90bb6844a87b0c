import type { NewTest } from '../../../engine/tests/make-test';
import { type Drawn, addButton } from '../elements';
import type { Edits } from '../state/edits';
import type { Say } from '../texts';

/** Adds the button that keeps a test. Gives the function that shows whether the mapping has it. */
export function offerTest(parent: Drawn, test: NewTest, edits: Edits, say: Say): () => void {
  let kept: { collection?: unknown } | undefined;
  // An undo takes it out of the mapping's collection again.
  const isKept = (): boolean => Boolean(kept?.collection);

  function keep(): void {
    if (!isKept()) edits.attempt(() => (kept = edits.mapping.addTest(test)));
  }

  const button = addButton(parent, '', keep).classed('sw-primary', true);
  return () => {
    button
      .text(say(isKept() ? 'exampleKept' : 'exampleKeep'))
      .attr('aria-disabled', isKept() || null);
  };
}
