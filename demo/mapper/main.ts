import type { MapperOptions, MapperView } from '../../lib/entries/index';
import { fetchExample } from './example';
import { keepWork, storedWork } from './storage';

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

void fetchExample().then(async ({ mapping: example, sample }) => {
  const { editor, isOwn } = await openEditor({ mapping: example, sample });
  const onClick = (id: string, action: () => void): void =>
    document.getElementById(id)!.addEventListener('click', action);
  const heading = document.querySelector('h1')!;
  const exampleHeading = heading.textContent;
  if (isOwn) heading.textContent = 'Your mapping, as you left it';
  onClick('example', () => {
    heading.textContent = exampleHeading;
    editor.load(example).setSample(sample);
  });
  onClick('blank', () => {
    heading.textContent = 'Map your own files';
    editor.load(new SvgWire.Mapping()).setSample(undefined);
  });
});
