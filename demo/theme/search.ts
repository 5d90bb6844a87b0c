// The dialog that searches the manual. Its text is fetched when the dialog first opens.

import { all, inSite, make } from './page';
import { searchOf, type Finding } from './search-index';

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

const dialog = document.querySelector<HTMLDialogElement>('#search')!;
const input = dialog.querySelector('input')!;
const list = dialog.querySelector<HTMLElement>('[role=listbox]')!;
const status = dialog.querySelector('[role=status]')!;

let search: Promise<(query: string) => Finding[]> | undefined;
let chosen = 0;

async function fetchSearch(): Promise<(query: string) => Finding[]> {
  const response = await fetch(inSite('search.json'));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return searchOf(await response.json());
}

function optionFor({ id, page, heading, excerpt }: Finding, at: number): HTMLElement {
  const pieces = excerpt.map((piece, index) => (index % 2 ? make('mark', {}, piece) : piece));
  const option = make(
    'a',
    { id: `search-result-${at}`, href: inSite(id), tabIndex: -1 },
    make('strong', {}, page === heading ? page : `${page} › ${heading}`),
    make('span', {}, ...pieces),
  );
  option.setAttribute('role', 'option');
  return option;
}

function choose(index: number): void {
  const options = all('a', list);
  chosen = (index + options.length) % options.length;
  options.forEach((option, at) => option.setAttribute('aria-selected', String(at === chosen)));
  input.setAttribute('aria-activedescendant', options[chosen]?.id ?? '');
  options[chosen]?.scrollIntoView({ block: 'nearest' });
}

function show(findings: Finding[]): void {
  const query = input.value.trim();
  list.replaceChildren(...findings.map(optionFor));
  list.hidden = findings.length === 0;
  input.setAttribute('aria-expanded', String(!list.hidden));
  choose(0);
  if (!list.hidden) status.textContent = 'The arrow keys choose, and Enter opens.';
  else status.textContent = query ? `Nothing was found for “${query}”.` : 'Type a word or a name.';
}

async function update(): Promise<void> {
  try {
    show((await (search ??= fetchSearch()))(input.value));
  } catch (cause) {
    search = undefined;
    status.textContent = `The manual could not be fetched. ${(cause as Error).message}`;
  }
}

function open(): void {
  if (!dialog.open) dialog.showModal();
  input.select();
  void update();
}

function onDialogKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (step) choose(chosen + step);
  else if (event.key === 'Escape') dialog.close();
  else if (event.key === 'Enter' && !event.isComposing) all('a', list)[chosen]?.click();
  else return;
  event.preventDefault();
}

function onPageKey(event: KeyboardEvent): void {
  const isTyping = (event.target as Element).closest('input, textarea, select, .sw-mapper');
  const asks = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping;
  if (!asks) return;
  event.preventDefault();
  open();
}

export function offerSearch(): void {
  document.getElementById('open-search')!.addEventListener('click', open);
  addEventListener('keydown', onPageKey);
  input.addEventListener('input', update);
  for (const part of [input, list]) part.addEventListener('keydown', onDialogKey);
  // A click on the backdrop has the dialog as its target. A result may be on this very page.
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a')) dialog.close();
  });
}
