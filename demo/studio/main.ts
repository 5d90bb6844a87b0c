import { byId } from './elements';
import { downloadPage, showEmbedding } from './exports';
import { changeFrom } from './files';
import { Panel } from './panel';
import { Picker } from './picker';
import { restoreWork, storeWork } from './storage';
import { History, type DrawingFile, type Work } from './work';

const NOTHING: Work = { file: undefined, fields: {}, wiring: undefined };

const complain = (lead: string) => (error: unknown) =>
  byId('problem').replaceChildren(`${lead}: ${(error as Error).message}`);
const cannotStore = complain('This browser is not keeping your work');

const diagram = SvgWire.diagram('#drawing', { menu: false, zoom: true, editable: true });
const faults = new Map<string, string>();
const history = new History(NOTHING, (cause) => {
  byId('problem').replaceChildren();
  storeWork(history.work).catch(cannotStore);
  void show(cause === 'edit' && Boolean(document.activeElement?.matches('aside input')));
});
const picker = new Picker(diagram, byId('marks'), () => panel.render());
const panel = new Panel(diagram, history, picker, faults);
let shownFile: DrawingFile | undefined;
let rewiring = false;

/** Brings the page into line with the work. */
async function show(typing = false): Promise<void> {
  const { file, fields, wiring } = history.work;
  byId('title').textContent = file?.name ?? 'Studio';
  byId('welcome').hidden = Boolean(file);
  byId('sheet').hidden = !file;
  byId<HTMLButtonElement>('undo').disabled = !history.canUndo;
  byId<HTMLButtonElement>('redo').disabled = !history.canRedo;
  for (const button of document.querySelectorAll<HTMLButtonElement>('[data-needs-drawing]'))
    button.disabled = !file;
  if (rewiring) return panel.render();

  faults.clear();
  let loading = diagram.configure({ fields, wiring });
  if (file !== shownFile) loading = diagram.load(file?.bytes ?? '<svg/>');
  shownFile = file;
  await loading.catch(complain('The drawing cannot be shown'));
  panel.render(typing);
}

async function open(files: Iterable<File>): Promise<void> {
  for (const file of [...files]) {
    await changeFrom(file).then((change) => history.edit(change), complain(file.name));
  }
}

diagram.on('warning', ({ code, message, place }: InstanceType<typeof SvgWire.SvgWireError>) => {
  if (code === 'bad-setting' && place.field) faults.set(place.field, message);
  else if (code.startsWith('resource')) byId('problem').replaceChildren(message);
});
diagram.on('change', () => panel.render(true));
// The diagram already shows what was wired, so it is only recorded.
diagram.on('wire', () => {
  const { fields = {}, wiring } = diagram.toJSON();
  rewiring = true;
  history.edit({ fields, wiring }, 'wiring');
  rewiring = false;
});

const chooser = byId<HTMLInputElement>('file');
chooser.onchange = () => void open(chooser.files ?? []).finally(() => (chooser.value = ''));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  void open(event.dataTransfer?.files ?? []);
});
addEventListener('keydown', (event) => {
  const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  // A field in the drawing and the mapper have undo of their own.
  if ((key !== 'z' && key !== 'y') || (event.target as Element).closest('.sw-field,.sw-wiring'))
    return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) history.redo();
  else history.undo();
});

const actions: Record<string, () => unknown> = {
  open: () => chooser.click(),
  choose: () => chooser.click(),
  sample: async () =>
    open([new File([await (await fetch('studio/sample.svg')).blob()], 'paint.svg')]),
  undo: () => history.undo(),
  redo: () => history.redo(),
  clear: () => history.edit(NOTHING),
  wire: () => diagram.wire(),
  embed: () => showEmbedding(diagram, history.work.file!),
  download: () =>
    downloadPage(diagram, history.work.file!).catch(complain('The page could not be made')),
};
for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;

void restoreWork()
  .then((work) => (history.work = work ?? history.work), cannotStore)
  .then(() => show());
