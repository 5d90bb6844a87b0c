import type { MapperOptions, MapperView } from '../../lib/entries/index';
import { fetchExample, type Example } from './example';
import { keepWork, storedWork } from './storage';

interface Started {
  editor: MapperView;
  example: Example;
}

function warn(cause: unknown): void {
  const warning = document.getElementById('unkept')!;
  const reason = cause instanceof Error ? cause.message : String(cause);
  warning.textContent = `This browser is not keeping your work, so save it to a file. ${reason}`;
  warning.hidden = false;
}

/** Stored work that cannot be opened is left as it is, for a later version of the page. */
async function openEditor(example: MapperOptions): Promise<{ editor: MapperView; isOwn: boolean }> {
  try {
    const work = await storedWork();
    const editor = SvgWire.mapper('#editor', { ...(work ?? example), theme: 'auto' });
    keepWork(editor, warn);
    return { editor, isOwn: work !== undefined };
  } catch (cause) {
    warn(cause);
    return { editor: SvgWire.mapper('#editor', { ...example, theme: 'auto' }), isOwn: false };
  }
}

const heading = document.querySelector('h1')!;
const exampleHeading = heading.textContent;

async function start(): Promise<Started> {
  await new Promise((done) => document.addEventListener('DOMContentLoaded', done));
  const example = await fetchExample();
  const { editor, isOwn } = await openEditor(example);
  if (isOwn) heading.textContent = 'Your mapping, as you left it';
  return { editor, example };
}

const started = start();

/** A click that comes before the editor waits for it. */
function onClick(id: string, action: (page: Started) => void): void {
  const button = document.getElementById(id) as HTMLButtonElement;
  button.addEventListener('click', () => void started.then(action));
  button.disabled = false;
}

onClick('example', ({ editor, example }) => {
  heading.textContent = exampleHeading;
  editor.load(example.mapping).setSample(example.sample);
});
onClick('blank', ({ editor }) => {
  heading.textContent = 'Map your own files';
  editor.load(new SvgWire.Mapping()).setSample(undefined);
});
