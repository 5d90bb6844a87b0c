// Makes each model and view, and hands it what it needs.

import { Drawings } from './files/drawings';
import { FileInput } from './files/file-input';
import { Openers } from './files/openers';
import { settingsOpener } from './files/settings-files';
import { keepWork } from './files/storage';
import { Frame } from './frame/frame';
import { Notices } from './frame/notices';
import { TopBar } from './frame/top-bar';
import { Inspector } from './inspector/inspector';
import { Selection } from './models/selection';
import { Session } from './models/session';
import { Work } from './models/work';
import { Glass } from './stage/glass';
import { Stage } from './stage/stage';
import { addStyles } from './styles';

export async function assemble(host: HTMLElement): Promise<void> {
  addStyles();
  const work = new Work();
  const selection = new Selection();
  const session = new Session();

  const frame = new Frame(work, session);
  const { places } = frame;
  host.append(frame.el);
  const stage = new Stage(work, selection, session);
  places.desk.append(stage.el, new Notices(session, selection).el);

  const openers = new Openers(session);
  const drawings = new Drawings(work, stage);
  openers.add(drawings);
  openers.add(settingsOpener(work));
  const files = new FileInput(frame.el, openers);
  new TopBar(places.bar, work, session, () => files.choose());
  new Glass(stage, selection);

  places.inspector.append(new Inspector(work, selection, session, stage).el);

  // Data, in `places.data`, and taking the work away, in `places.actions`.

  await keepWork(work, session);
  await stage.settled();

  // A drawing that the command line names comes after the stored work.

  frame.el.classList.add('is-ready');
}
