import type { MapperOptions, MapperView, SavedMapping } from '../../lib/entries/index';
import { keepWork, storedWork } from './storage';

const fields: [from: string, to: string][] = [
  ['number', '@orderRef'],
  ['customer.email', 'Buyer.Email'],
  ['customer.address.street', 'Buyer.Street'],
  ['customer.address.postcode', 'Buyer.PostCode'],
  ['customer.address.city', 'Buyer.City'],
  ['lines.sku', 'Line.@sku'],
  ['lines.title', 'Line.Description'],
  ['lines.quantity', 'Line.Quantity'],
];

const fetchText = async (name: string): Promise<string> => (await fetch(`mapper/${name}`)).text();
const inInvoice = (names: string): string[] => ['Invoice', ...names.split('.')];
const [order, invoice] = ['order.json', 'invoice.xsd'].map(fetchText);

/** The saved mapping of the example, made by the same calls as the editor's own. */
function orderToInvoice(sample: string, xsd: string): SavedMapping {
  const mapping = new SvgWire.Mapping({
    source: SvgWire.readSchema(sample),
    target: SvgWire.readSchema(xsd),
  });
  mapping.source.set({ name: 'order' });
  mapping.target.set({ name: 'invoice' });
  for (const [from, to] of fields) mapping.connect(from.split('.'), inInvoice(to));
  mapping.setFormula(inInvoice('DueDate'), 'DATEADD(placed, 30, "days")');
  mapping.setFormula(inInvoice('Buyer.Name'), 'customer.firstName & " " & customer.lastName');
  mapping.setFormula(inInvoice('Line.Amount'), 'lines.quantity * lines.unitPrice');
  const amount = mapping.operators.findWhere({ type: 'multiply' });
  mapping.connect(amount, inInvoice('Total'), { via: 'sum' });
  return mapping.toJSON();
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
    const editor = SvgWire.mapper('#editor', work ?? example);
    keepWork(editor, warn);
    return { editor, isOwn: work !== undefined };
  } catch (cause) {
    warn(cause);
    return { editor: SvgWire.mapper('#editor', example), isOwn: false };
  }
}

void Promise.all([order!, invoice!]).then(async ([sample, xsd]) => {
  const example = orderToInvoice(sample, xsd);
  const { editor, isOwn } = await openEditor({ mapping: example, sample });
  const onClick = (id: string, action: (button: HTMLElement) => void): void => {
    const button = document.getElementById(id)!;
    button.addEventListener('click', () => action(button));
  };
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
  onClick('theme', (button) => {
    const dark = editor.el.dataset.theme !== 'dark';
    editor.el.dataset.theme = dark ? 'dark' : 'light';
    button.setAttribute('aria-pressed', String(dark));
  });
});
