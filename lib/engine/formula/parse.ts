import { lastOf } from '../../base/built-ins';
import { valueKinds } from '../../formats/schema/branches';
import { isPlainNumber } from '../../formats/values/exact-number';
import { limits } from '../limits';
import type { Catalogue } from '../operators/catalogue';
import { declaredPorts, inputPorts } from '../operators/definition';
import {
  type CallTerm,
  KEY,
  type Literal,
  OTHER,
  type Scalar,
  type Term,
  branchSegment,
} from '../program/term';
import { readNumber } from '../values/convert';
import { multiply } from '../values/decimal';
import { typeOf, typeWithCount } from './functions';
import { type BeforePercent, isPercentSign } from './percent';
import { bareName, formulaError, infixes, keyword, negationStrength } from './syntax';

const functionName = /^[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}\p{N}]+)*(?=\s*\()/u;

/** Keeps the digits as they were typed wherever a JavaScript number would not. */
export function numberLiteral(digits: string): Scalar | undefined {
  const number = readNumber(digits);
  if (number === undefined) return undefined;
  const text = isPlainNumber(digits) ? digits : String(number);
  return String(Number(text)) === text ? Number(text) : { number: text };
}

/** Reads a formula. Its names are left as they were typed, for the caller to find. */
export function parseTerm(text: string, catalogue: Catalogue): Term {
  let at = 0;

  function fail(cause: string, position = at, mend = ''): never {
    throw formulaError('bad-formula', cause, position, mend);
  }

  function expected(what: string): never {
    const found = /\S{1,12}/.exec(text.slice(at))?.[0];
    return fail(`Expected ${what} but found ${found ? `"${found}"` : 'the end'}`);
  }

  function peek(form: RegExp): string | undefined {
    while (/\s/.test(text.charAt(at))) at++;
    return form.exec(text.slice(at))?.[0];
  }

  function take(form: RegExp): string | undefined {
    const taken = peek(form);
    at += taken?.length ?? 0;
    return taken;
  }

  /** A closing mark is written twice to stand for itself. */
  function enclosed(closer: string): string {
    const start = at - 1;
    for (let content = ''; ; content += text[at++]) {
      if (at >= text.length) fail(`This ${text[start]} is never closed`, start);
      if (text[at] === closer && text[++at] !== closer) return content;
    }
  }

  function takePercent(before: Omit<BeforePercent, 'isSpaced'>): boolean {
    if (!peek(/^%/)) return false;
    const isSpaced = /\s/.test(text.charAt(at - 1));
    const isPercent = isPercentSign({ ...before, isSpaced }, text.slice(at + 1));
    if (isPercent) at++;
    return isPercent;
  }

  function scalar(): Scalar | undefined {
    const quote = take(/^["'“]/);
    if (quote) return enclosed(quote === '“' ? '”' : quote);
    const start = at;
    const word = peek(bareName);
    if (word && keyword.test(word)) {
      at += word.length;
      take(/^\(\)/);
      return JSON.parse(word.toLowerCase()) as Scalar;
    }
    // In -2 ^ 2 the sign belongs to the power, not to the number.
    const digits = peek(/^-[\d.]+(e[+-]?\d+)?\s*\^/i)
      ? ''
      : take(/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i);
    if (!digits) return undefined;
    const percent = takePercent({ isNumeral: true, isFirst: false });
    const number = numberLiteral(digits) ?? fail('This number is too large', start);
    return percent ? numberLiteral(String(multiply(readNumber(digits)!, 0.01))) : number;
  }

  function table(): Literal {
    const cell = (): Scalar => {
      const value = scalar();
      return value === undefined ? expected('text or a number') : value;
    };
    const rows: [Scalar, Scalar][] = [];
    while (!take(/^}/)) {
      if (rows.length > 0 && !take(/^[,;]/)) expected('"," or "}"');
      rows.push([cell(), take(/^:/) ? cell() : expected('":"')]);
    }
    return rows;
  }

  /** After a `{`: a table if a key and a colon follow, and else a list. */
  function braces(position: number, depth: number): Term {
    const start = at;
    const isTable = peek(/^}/) || (scalar() !== undefined && peek(/^:/));
    at = start;
    if (isTable) return { kind: 'literal', value: table(), position };
    const inputs = [expression(0, depth)];
    const separator = peek(/^[,;]/);
    while (inputs.length < limits.ports && separator && take(separator === ',' ? /^,/ : /^;/)) {
      inputs.push(expression(0, depth));
    }
    if (peek(/^:/))
      fail('A table holds only fixed values', at, ' Write its keys and results as two lists.');
    if (peek(/^[,;]/) && inputs.length < limits.ports)
      fail('A list has one row', at, ' Write a table as {0: 9.5, 50: 8}.');
    if (!take(/^}/)) expected(`"${separator ?? ','}" or "}"`);
    return { kind: 'call', type: 'list', inputs, output: 0, position };
  }

  const name = (): string | undefined => (take(/^\[/) ? enclosed(']') : take(bareName));

  function unnamed(): number {
    if (take(/^~/)) return KEY;
    const kind = valueKinds.find((each) => take(new RegExp(`^\\(${each}\\)`)));
    if (kind) return branchSegment(kind);
    return take(/^\*/) ? OTHER : Number(take(/^\d+/) ?? expected('a name'));
  }

  function field(first: string | undefined, position: number): Term {
    const source = first !== undefined && take(/^!(?!=)/) ? first : undefined;
    if (source !== undefined) first = name();
    if (first === undefined && !take(/^\$/)) expected('a value');
    const path: (string | number)[] = first === undefined ? [] : [first];
    while (take(/^\./)) path.push(name() ?? unnamed());
    return { kind: 'field', source, path, position };
  }

  function call(word: string, position: number, depth: number): Term {
    const usualType = typeOf(word, catalogue, position);
    const inputs: CallTerm['inputs'] = [];
    do inputs.push(peek(/^[,;)]/) ? undefined : expression(0, depth));
    while (take(/^[,;]/));
    if (!take(/^\)/)) expected('"," or ")"');
    const written = inputs.length;
    while (inputs.length > 0 && !lastOf(inputs)) inputs.pop();
    const type = typeWithCount(word, usualType, inputs.length);
    const definition = catalogue.get(type)!;
    declaredPorts(definition).forEach(({ name, optional }, port) => {
      if (optional || port >= written || !definition.zeroIfOmitted?.includes(name)) return;
      inputs[port] ??= { kind: 'literal', value: 0, position };
    });
    const ports = inputPorts(definition, Math.min(inputs.length, limits.ports));
    if (inputs.length > ports.length || ports.some((port, n) => !port.optional && !inputs[n])) {
      const names = ports.slice(0, 5).map((port) => (port.optional ? `[${port.name}]` : port.name));
      fail(`Write ${word.toUpperCase()}(${names.join(', ')})`, position);
    }
    const output = Number(definition.parts && take(/^#\d{1,3}/)?.slice(1)) || 0;
    return { kind: 'call', type, inputs, output, position };
  }

  function operand(depth: number): Term {
    peek(/^/);
    const position = at;
    if (take(/^{/)) return braces(position, depth);
    const value = scalar();
    if (value !== undefined) return { kind: 'literal', value, position };
    const sign = take(/^[-+]/);
    if (sign) {
      const inputs = [expression(negationStrength, depth)];
      return sign === '+'
        ? inputs[0]!
        : { kind: 'call', type: 'negate', inputs, output: 0, position };
    }
    if (take(/^\(/)) {
      const inner = expression(0, depth);
      return take(/^\)/) ? inner : expected('")"');
    }
    const first = take(functionName) ?? name();
    return first && take(/^\(/) ? call(first, position, depth) : field(first, position);
  }

  function expression(weakest: number, depth: number): Term {
    const deeper = (): number =>
      depth++ < limits.depth ? depth : fail(`More than ${limits.depth} operators are in a row`);
    let left = operand(deeper());
    while (takePercent({ isNumeral: false, isFirst: weakest === 0 })) {
      deeper();
      left = { kind: 'call', type: 'percent', inputs: [left], output: 0, position: at - 1 };
    }
    for (let last = ''; ;) {
      const sign = peek(/^(?:[<>=!]=|<>|&&|\|\||\S)/);
      const [, type, strength = 0] = infixes.find((infix) => infix[0] === sign) ?? [];
      if (!type || strength <= weakest) return left;
      const position = at;
      at += sign!.length;
      const right = expression(type === 'power' ? negationStrength : strength, depth);
      const { inputs } = left as CallTerm;
      if (type === 'concat' && last === type && inputs.length < limits.ports) inputs.push(right);
      else {
        deeper();
        left = { kind: 'call', type, inputs: [left, right], output: 0, position };
      }
      last = type;
    }
  }

  if (text.length > limits.formulaLength) {
    fail(`The formula goes on past ${limits.formulaLength} characters`, limits.formulaLength);
  }
  take(/^=/);
  const term = expression(0, 0);
  if (peek(bareName)) fail('An operator is missing', at, ' A name with spaces goes in [brackets].');
  return peek(/^./) ? expected('an operator') : term;
}
