// Makes each model and view, and hands it what it needs.

import { FeedPanel } from './data/feed/feed-panel';
import { followNamedFile } from './data/named-file';
import { TableFiles } from './data/tables/table-files';
import { TablesPanel } from './data/tables/tables-panel';
import { WiringPane } from './data/wiring-pane';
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
import { TakeAway } from './take-away/take-away';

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

  const wiring = new WiringPane(places.dock, work, stage, session);
  const tables = new TableFiles(work, stage, session);
  openers.add(tables);
  const data = { work, stage, selection, session };
  places.data.append(
    new TablesPanel(data, () => files.choose()).el,
    new FeedPanel(data, wiring).el,
    wiring.section,
  );
  openers.add(new TakeAway(places.actions, work, stage, session).images);

  await keepWork(work, session);
  await stage.settled();

  await followNamedFile(drawings, session);

  frame.el.classList.add('is-ready');
}
