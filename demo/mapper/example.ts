import type { SavedMapping } from '../../lib/entries/index';

export interface Example {
  mapping: SavedMapping;
  sample: string;
}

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

export async function fetchExample(): Promise<Example> {
  const [sample, xsd] = await Promise.all([fetchText('order.json'), fetchText('invoice.xsd')]);
  return { mapping: orderToInvoice(sample, xsd), sample };
}
