// The two sheets in which a person checks the mapping: its tests, and the pairs that auto-map only
// suggests. Their tabs are always there, and the rest is fetched when it is first needed.

import type { ResultsView } from '../panels/results';
import { nowOrWhenFetched } from '../state/fetching';
import type { OffersView, TestsView } from './contents';
import type { ReviewNeeds } from './needs';
import { reviewPart } from './part';

/** Adds the sheets, and gives what the command Auto-map does. */
export function addReview(
  sheets: ResultsView,
  needs: ReviewNeeds,
  signal: AbortSignal,
): () => void {
  const { edits, results, messages } = needs;
  const testsSheet = sheets.addSheet('tests');
  const offersSheet = sheets.addSheet('offers');
  let tests: TestsView | undefined;
  let offers: OffersView | undefined;

  const withPart = (work: (part: ReturnType<typeof reviewPart.get>) => void): void =>
    nowOrWhenFetched(
      () => signal.aborted || work(reviewPart.get()),
      (error) => messages.fail(error),
    );
  const showTests = (): void =>
    withPart((part) => (tests ??= new part.TestsView(testsSheet, needs)));

  function showAnyTests(): void {
    if (edits.mapping.tests.length > 0) showTests();
  }
  testsSheet.tab.on('click.review', showTests);
  offersSheet.tab.property('hidden', true);
  results.once('update', showAnyTests).listenTo(edits.mapping.tests, 'update reset', showAnyTests);
  signal.addEventListener('abort', () => [tests, offers].forEach((view) => view?.remove()));

  return () => withPart((part) => (offers ??= new part.OffersView(offersSheet, needs)).autoMap());
}
