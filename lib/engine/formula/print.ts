import { functionNameOf } from '../operators/type-names';
import {
  type CallTerm,
  type FieldTerm,
  type Literal,
  type Term,
  segmentText,
} from '../program/term';
import { bareName, infixes, keyword, negationStrength } from './syntax';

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

function printName(name: string | number): string {
  if (typeof name === 'number') return segmentText(name);
  const bare = bareName.exec(name)?.[0] === name && !keyword.test(name);
  return bare ? name : `[${name.replaceAll(']', ']]')}]`;
}

export function printField({ source, path }: Omit<FieldTerm, 'kind'>): string {
  const names = [...(typeof path[0] === 'string' ? [] : ['$']), ...path.map(printName)];
  return (source === undefined ? '' : `${printName(source)}!`) + names.join('.');
}

function printCall({ type, inputs, output }: CallTerm): [string, number] {
  const whole = inputs.every((input) => input);
  const [sign, , strength] = infixes.find((infix) => infix[1] === type) ?? [];
  if (sign && strength && whole && inputs.length > 1 && !spelledOut.includes(type)) {
    const sides = inputs.map((input, at) => {
      const leans = type === 'power' ? at === 1 : at === 0 && type !== 'concat';
      return within(input!, leans ? strength : strength + 1);
    });
    return [sides.join(` ${sign} `), strength];
  }
  if (type === 'negate' && inputs[0]) {
    const text = within(inputs[0], negationStrength + 1);
    return [/^\d/.test(text) ? `-(${text})` : `-${text}`, negationStrength];
  }
  if (type === 'percent' && inputs[0]) {
    const text = within(inputs[0], tightest);
    return [inputs[0].kind === 'literal' ? `(${text})%` : `${text}%`, tightest];
  }
  const list = inputs.map((input) => (input ? printTerm(input) : '')).join(', ');
  if (type === 'list' && whole && list) return [`{${list}}`, tightest];
  return [`${functionNameOf(type)}(${list})${output > 0 ? `#${output}` : ''}`, tightest];
}

/** Prints a term, in brackets if it binds less tightly than its place needs. */
function within(term: Term, needed: number): string {
  if (term.kind === 'field') return printField(term);
  if (term.kind === 'literal') {
    const text = printLiteral(term.value);
    return text.startsWith('-') && needed > negationStrength ? `(${text})` : text;
  }
  const [text, strength] = printCall(term);
  return strength < needed ? `(${text})` : text;
}

/** The formula that parses back into this term. */
export function printTerm(term: Term): string {
  return within(term, 0);
}
