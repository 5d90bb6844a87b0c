// The operators that ask for each input themselves, and so see missing and null.

import type { CallTerm, Term } from '../../../program/term';
import { unsupported } from '../unsupported';
import { call, literal, MISSING, sequenceOf, textLiteral, unlessNothing } from '../xpath';
import { combined, valueOf, type Expression, type Translation } from './expression';

const unwired: Term = { kind: 'literal', value: null };

function lazy(
  write: (codes: string[], term: CallTerm) => string,
  codeOf: (input: Expression) => string = valueOf,
): Translation {
  return (term, place, terms) => {
    const inputs = term.inputs.map((input) => terms.translate(input ?? unwired, place));
    return combined(inputs, write(inputs.map(codeOf), term));
  };
}

/** For an operator that only asks whether its input is there, which an object can answer too. */
const asking = (name: string): Translation =>
  lazy(
    ([input]) => call(name, input!),
    ({ code }) => code,
  );

/** The result of the first test that holds. `inputs` are tests and results in turn. */
function firstThat(test: (code: string) => string, inputs: string[], otherwise: string): string {
  const [first, result = MISSING, ...rest] = inputs;
  if (first === undefined) return otherwise;
  return `if (${test(first)}) then ${result} else ${firstThat(test, rest, otherwise)}`;
}

const isTrue = (code: string): string => call('sw:is-true', code);

function bySwitch([value, ...cases]: string[]): string {
  const otherwise = cases.length % 2 === 1 ? cases.pop()! : MISSING;
  const isEqual = (code: string): string => call('sw:are-equal', '$value', code);
  return unlessNothing(value!, firstThat(isEqual, cases, otherwise));
}

const lookupTable: Translation = ({ inputs: [wanted, table, fallback, ...rest] }, place, terms) => {
  if (table?.kind !== 'literal' || !Array.isArray(table.value) || rest.length > 0) {
    unsupported('a table that is not written out');
  }
  const key = terms.translate(wanted!, place);
  const otherwise = fallback && terms.translate(fallback, place);
  const rows = table.value.map(
    ([key, value]) => `map{'key': ${literal(key)}, 'value': ${literal(value)}}`,
  );
  const found = `let $row := sw:find($value, (${rows.join(',\n')}))`;
  const result = `${found} return if (exists($row)) then $row?value else ${otherwise ? valueOf(otherwise) : MISSING}`;
  return combined(otherwise ? [key, otherwise] : [key], unlessNothing(valueOf(key), result));
};

const parameter: Translation = ({ inputs: [name, fallback] }, place, terms) => {
  if (name?.kind !== 'literal' || typeof name.value !== 'string') {
    unsupported('a parameter whose name is worked out');
  }
  const given = terms.parameter(name.value);
  const inputs = fallback ? [terms.translate(fallback, place)] : [];
  const otherwise =
    inputs.map(valueOf)[0] ?? `sw:fail(${textLiteral(name.value)}, 'was not given')`;
  return combined(inputs, `(if (exists(${given})) then ${given} else ${otherwise})`);
};

const noMatch = "error(xs:QName('sw:no-match'), 'No condition of IFS holds.')";

export const choiceTranslations: Record<string, Translation> = {
  constant: lazy(([value]) => value!),
  parameter,
  lookupTable,
  concat: lazy((texts) => call('sw:concat', sequenceOf(texts))),
  default: lazy((values) =>
    values.reduceRight(
      (rest, value) =>
        `(let $value := ${value} return if (sw:exists($value)) then $value else ${rest})`,
    ),
  ),
  if: lazy(([test, yes, no = MISSING]) => `(${firstThat(isTrue, [test!, yes!], no)})`),
  ifs: lazy((inputs) => `(${firstThat(isTrue, inputs, noMatch)})`),
  switch: lazy(bySwitch),
  exists: asking('sw:exists'),
  isNull: asking('sw:is-null'),
  isBlank: asking('sw:is-empty'),
  and: lazy((values) => call('sw:and', `[${values.join(', ')}]`)),
  or: lazy((values) => call('sw:or', `[${values.join(', ')}]`)),
};
