// The text of docs/operators.md, from the catalogue.
import { format } from 'prettier';
import { listOperators } from '../formulas.js';

/** What the examples run on. */
export const sample = {
  name: 'Ada Lovelace',
  country: 'DE',
  price: 19.99,
  day: '2026-01-31',
  note: null,
  colours: ['red', 'blue'],
  lines: [
    { sku: 'pen', qty: 3, cost: 0.7 },
    { sku: 'ink', qty: 1, cost: 7.5 },
    { sku: 'pen', qty: 5, cost: 0.7 },
  ],
};

export const options = { functions: { initial: (name) => name[0] }, now: '2026-03-04T12:30:00Z' };

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;

function portText({ name, type, optional, repeats }) {
  const typed = type === 'any' ? name : `${name}: ${type}`;
  return (optional ? `[${typed}]` : typed) + (repeats ? '…' : '');
}

function row({ type, aliases, inputs, output, help, example, result }) {
  const call = code(`${type.toUpperCase()}(${inputs.map(portText).join(', ')})`);
  const also =
    aliases.length > 0
      ? ` Also ${aliases.map((name) => code(name.toUpperCase())).join(', ')}.`
      : '';
  return `| ${call} | ${output} | ${help}${also} | ${code(example)} → ${code(JSON.stringify(result))} |`;
}

export function operatorPage() {
  const operators = listOperators();
  const sections = [...new Set(operators.map(({ family }) => family))].map((name) => {
    const rows = operators.filter(({ family }) => family === name).map(row);
    return `## ${name}\n\n| Operator | Gives | Meaning | Example |\n|-|-|-|-|\n${rows.join('\n')}\n`;
  });
  const text = `<!-- Written by "npm run docs" from lib/engine/operators. Edit that instead. -->

# Operators

An operator computes a value from its inputs. You call one as a function in a [formula](formulas.md), as in \`ROUND(price, 1)\`, or place it as a box in [the mapper](mapper.md#operators). This page lists all ${operators.length}.

An input in \`[brackets]\` is optional, and one that is marked … can be repeated. Operators follow common rules for [lists](mapping.md#lists) and for [missing values](mapping.md#values).

The examples run on the document below, with a function \`initial\` in the option \`functions\` and the clock fixed at ${options.now}.

\`\`\`json
${JSON.stringify(sample)}
\`\`\`

${sections.join('\n')}`;
  return format(text, { parser: 'markdown', printWidth: 100 });
}
