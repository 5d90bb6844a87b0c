import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import type { Work } from '../models/work';
import type { Stage } from '../stage/stage';

/** What the views of the data panel are handed. */
export interface Needs {
  work: Work;
  stage: Stage;
  selection: Selection;
  session: Session;
}
