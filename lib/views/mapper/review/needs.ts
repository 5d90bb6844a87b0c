import type { Drawn } from '../elements';
import type { Edits } from '../state/edits';
import type { Messages } from '../state/messages';
import type { Results } from '../state/results';
import type { Selection } from '../state/selection';

/** A tab of the panel beneath the canvas, and what it opens. */
export interface Sheet {
  tab: Drawn;
  body: Drawn;
  open(): void;
  /** If it is open, the preview takes its place. */
  leave(): void;
}

export interface ReviewNeeds {
  edits: Edits;
  results: Results;
  selection: Selection;
  messages: Messages;
}
