// Makes each model and view, and hands it what it needs.

import { FeedPanel } from './data/feed/feed-panel';
import { followNamedFile } from './data/named-file';
import { TableFiles } from './data/tables/table-files';
import { TablesPanel } from './data/tables/tables-panel';
import { WiringPane } from './data/wiring-pane';
import { Drawings } from './files/drawings';
import { FileInput } from './files/file-input';
import { openHanded } from './files/handed';
import { Openers } from './files/openers';
import { settingsOpener } from './files/settings-files';
import { keepWork } from './files/storage';
import { LayersPanel } from './finding/layers-panel';
import { LostFields } from './finding/lost-fields';
import { SelectionBar } from './finding/selection-bar';
import { Frame } from './frame/frame';
import { Notices } from './frame/notices';
import { TopBar } from './frame/top-bar';
import { Welcome } from './frame/welcome';
import { Inspector } from './inspector/inspector';
import { Selection } from './models/selection';
import { Session } from './models/session';
import { Work } from './models/work';
import { PlacePanel } from './placing/place-panel';
import { Placing } from './placing/placing';
import { Toolbar } from './placing/toolbar';
import { Glass } from './stage/glass';
import { Marks } from './stage/marks';
import { Paper } from './stage/paper';
import { listenToKeys } from './stage/shortcuts';
import { Stage } from './stage/stage';
import { keepOneStop } from './stage/tab-stop';
import { ZoomControls } from './stage/zoom-controls';
import { addStyles } from './styles';
import { make } from './ui/elements';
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
  const drawings = new Drawings(work, stage, session);
  openers.add(drawings);
  openers.add(settingsOpener(work, session));
  const files = new FileInput(frame.el, openers);
  new TopBar(places.bar, work, session, () => files.choose());
  const placing = new Placing(work, stage, selection, session);
  new Paper(stage);
  new Marks(stage, selection);
  const glass = new Glass(stage, selection, (press, click) => placing.claim(press, click));
  glass.el.append(placing.handles.el);
  const toolbar = new Toolbar(session, stage);
  keepOneStop(stage, session, () => toolbar.el.querySelector('button'));
  listenToKeys({ work, selection, session, stage, placing });
  places.desk.append(
    make('div', { className: 'desk-foot' }, toolbar.el, new ZoomControls(stage, selection).el),
    new SelectionBar(stage, selection).el,
    new Welcome(openers, session, () => files.choose()).el,
  );
  places.layers.append(
    new LostFields(work, stage, selection, session).el,
    new LayersPanel(stage, selection).el,
  );
  places.inspector.append(new PlacePanel(work, stage, selection, placing).el);
  const inspector = new Inspector(work, selection, session, stage);
  inspector.listenTo(placing, 'pick', inspector.make);
  places.inspector.append(inspector.el);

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
  await openHanded(work, openers, session);
  await stage.settled();

  await followNamedFile(work, drawings, session);

  frame.el.classList.add('is-ready');
}
