// 100,000 orders: six renames, a concat, three lines of price times quantity, and their sum.
import { compile as compileQuery, parse } from '@jsonquerylang/jsonquery';
import { JsonTemplateEngine } from '@rudderstack/json-template-engine';
import jsonata from 'jsonata';
import { Mapping, compile, readSchema } from '../../lib/entries/engine';
import { importExported } from '../support/exported.js';
import { compare, timed } from './compare.js';

const count = 100_000;

const orders = Array.from({ length: count }, (_, n) => ({
  id: `A${n}`,
  date: `2026-0${(n % 9) + 1}-1${n % 10}`,
  status: n % 3 ? 'paid' : 'open',
  currency: 'EUR',
  customer: {
    first: `First${n % 97}`,
    last: `Last${n % 89}`,
    email: `c${n}@example.org`,
    city: 'Graz',
  },
  lines: [1, 2, 3].map((line) => ({ price: (((n * line * 37) % 9900) + 100) / 100, qty: line })),
}));

const renames = {
  ref: 'id',
  issued: 'date',
  state: 'status',
  ccy: 'currency',
  mail: 'customer.email',
  town: 'customer.city',
};

function byHand(data) {
  const invoices = data.orders.map((order) => ({
    ref: order.id,
    issued: order.date,
    state: order.status,
    ccy: order.currency,
    mail: order.customer.email,
    town: order.customer.city,
    name: `${order.customer.first} ${order.customer.last}`,
    items: order.lines.map((line) => ({ amount: line.price * line.qty })),
    total: order.lines.reduce((sum, line) => sum + line.price * line.qty, 0),
  }));
  return { invoices };
}

function savedMapping() {
  const sample = { orders: orders.slice(0, 3) };
  const [source, target] = [sample, byHand(sample)].map((data) => readSchema(JSON.stringify(data)));
  const mapping = new Mapping({ source, target });
  for (const [to, from] of Object.entries(renames)) {
    mapping.connect(['orders', ...from.split('.')], ['invoices', to]);
  }
  mapping.setFormula(['invoices', 'name'], 'customer.first & " " & customer.last');
  mapping.setFormula(['invoices', 'items', 'amount'], 'lines.price * lines.qty');
  mapping.setFormula(['invoices', 'total'], 'SUM(lines.price * lines.qty)');
  return mapping.toJSON();
}

const expression = jsonata(`{ "invoices": [orders.{
  ${Object.entries(renames).map(([to, from]) => `"${to}": ${from}`)},
  "name": customer.first & " " & customer.last,
  "items": [lines.{ "amount": price * qty }],
  "total": $sum(lines.(price * qty))
}] }`);

// Simple paths are its fastest: they become plain reads, which check nothing.
const template = JsonTemplateEngine.createAsSync(
  `{ "invoices": .orders.({
    ${Object.entries(renames).map(([to, from]) => `"${to}": .${from}`)},
    "name": .customer.first + " " + .customer.last,
    "items": .lines.({ "amount": .price * .qty })[],
    "total": .lines.(.price * .qty).sum()
  })[] }`,
  { defaultPathType: 'simple' },
);

const query = compileQuery(
  parse(`{ invoices: .orders | map({
    ${Object.entries(renames).map(([to, from]) => `${to}: .${from}`)},
    name: .customer.first + " " + .customer.last,
    items: .lines | map({ amount: .price * .qty }),
    total: .lines | map(.price * .qty) | sum()
  }) }`),
);

// The others work in binary, so their amounts are equal to ours only to the cent.
const toCents = (output) =>
  JSON.stringify(output, (_, value) => (typeof value === 'number' ? +value.toFixed(2) : value));

const contender = (map) => async () => {
  const { result, times } = await timed(() => map({ orders }))();
  return {
    times,
    get result() {
      return toCents(result);
    },
  };
};

await compare(`Mapping ${count} orders`, {
  svgwire: contender(compile(savedMapping())),
  JSONata: contender((data) => expression.evaluate(data)),
  'hand-written': contender(byHand),
});

await compare(
  `Mapping ${count} orders with no generated code`,
  { svgwire: contender(compile(savedMapping())), jsonquery: contender(query) },
  { rounds: 15 },
);

await compare(
  `Mapping ${count} orders with generated code`,
  {
    exported: contender((await importExported(savedMapping())).default),
    'json-template-engine': contender((data) => template.evaluate(data)),
    'hand-written': contender(byHand),
  },
  { rounds: 15 },
);
