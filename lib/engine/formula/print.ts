import { functionNameOf } from '../operators/type-names';
import {
  type CallTerm,
  type FieldTerm,
  type Literal,
  type Term,
  segmentText,
} from '../program/term';
import { type Infix, bareName, infixes, keyword, negationStrength } from './syntax';

const tightest = 9;

/** Operators that a spreadsheet writes as functions, though a sign is read for them too. */
const spelledOut = ['and', 'or', 'modulo'];

export function printLiteral(value: Literal): string {
  if (typeof value === 'string') return `"${value.replaceAll('"', '""')}"`;
  if (Array.isArray(value)) {
    return `{${value.map((pair) => pair.map(printLiteral).join(': ')).join(', ')}}`;
  }
  if (typeof value === 'number') return String(value);
  return value && typeof value === 'object' ? value.number : String(value).toUpperCase();
}

export function printName(name: string | number): string {
  if (typeof name === 'number') return segmentText(name);
  const bare = bareName.exec(name)?.[0] === name && !keyword.test(name);
  return bare ? name : `[${name.replaceAll(']', ']]')}]`;
}

export function printField({ source, path }: Omit<FieldTerm, 'kind'>): string {
  const names = path.map(printName);
  if (typeof path[0] !== 'string') names.unshift('$');
  return (source === undefined ? '' : `${printName(source)}!`) + names.join('.');
}

/** A call's text, and how tightly that holds together. */
interface Printed {
  text: string;
  strength: number;
}

function printInfix({ sign, type, strength }: Infix, inputs: Term[]): Printed {
  const sides = inputs.map((input, at) => {
    // a - b - c goes from the left, and a ^ b ^ c from the right. On that side an equal needs no
    // brackets.
    const goesFirst = type === 'power' ? at === 1 : at === 0 && type !== 'concat';
    return within(input, goesFirst ? strength : strength + 1);
  });
  return { text: sides.join(` ${sign} `), strength };
}

function printCall({ type, inputs, output }: CallTerm): Printed {
  const [first] = inputs;
  const hasNoGap = inputs.every((input) => input);
  const infix = infixes.find((each) => each.type === type);
  if (infix && hasNoGap && inputs.length > 1 && !spelledOut.includes(type)) {
    return printInfix(infix, inputs as Term[]);
  }
  // Next to digits, either sign would be read back as a part of the number.
  if (type === 'negate' && first) {
    const operand = within(first, negationStrength + 1);
    const text = /^\d/.test(operand) ? `-(${operand})` : `-${operand}`;
    return { text, strength: negationStrength };
  }
  if (type === 'percent' && first) {
    const operand = within(first, tightest);
    return { text: first.kind === 'literal' ? `(${operand})%` : `${operand}%`, strength: tightest };
  }
  const list = inputs.map((input) => (input ? printTerm(input) : '')).join(', ');
  if (type === 'list' && hasNoGap && list) return { text: `{${list}}`, strength: tightest };
  const part = output > 0 ? `#${output}` : '';
  return { text: `${functionNameOf(type)}(${list})${part}`, strength: tightest };
}

/** Prints a term, in brackets if it binds less tightly than its place needs. */
function within(term: Term, needed: number): string {
  if (term.kind === 'field') return printField(term);
  if (term.kind === 'literal') {
    const text = printLiteral(term.value);
    return text.startsWith('-') && needed > negationStrength ? `(${text})` : text;
  }
  const { text, strength } = printCall(term);
  return strength < needed ? `(${text})` : text;
}

/** The formula that parses back into this term. */
export function printTerm(term: Term): string {
  return within(term, 0);
}
