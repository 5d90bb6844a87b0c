// Reads a formula into a term, by recursive descent. Each function takes one kind of thing from the
// scanner. `depth` counts the operators around it, so that no formula can exhaust the stack.

import { lastOf } from '../../base/built-ins';
import { limits } from '../limits';
import type { Catalogue } from '../operators/catalogue';
import { type Definition, declaredPorts, inputPorts } from '../operators/definition';
import type { CallTerm, Term } from '../program/term';
import { typeOf, typeWithCount } from './functions';
import { startsTable, takeField, takeName, takeScalar, takeTable } from './leaves';
import { takePercent } from './percent';
import { Scanner } from './scanner';
import { type Infix, bareName, infixes, negationStrength } from './syntax';

type Inputs = CallTerm['inputs'];

const functionName = /^[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}\p{N}]+)*(?=\s*\()/u;

function callOf(type: string, inputs: Inputs, position: number): CallTerm {
  return { kind: 'call', type, inputs, output: 0, position };
}

/**
 * Puts 0 in those of the first `written` inputs that are left out, where the operator takes it so.
 */
function fillOmitted(
  definition: Definition,
  { inputs, position }: CallTerm,
  written: number,
): void {
  for (const [port, { name, optional }] of declaredPorts(definition).slice(0, written).entries()) {
    if (!optional && definition.zeroIfOmitted?.includes(name)) {
      inputs[port] ??= { kind: 'literal', value: 0, position };
    }
  }
}

/** How an operator's inputs are to be written, if these are too many or too few. */
function usageIfUnfit(definition: Definition, inputs: Inputs): string | undefined {
  const ports = inputPorts(definition, Math.min(inputs.length, limits.ports));
  const isLacking = ports.some((port, at) => !port.optional && !inputs[at]);
  if (!isLacking && inputs.length <= ports.length) return undefined;
  const names = ports.slice(0, 5).map(({ name, optional }) => (optional ? `[${name}]` : name));
  return `(${names.join(', ')})`;
}

class Parser {
  constructor(
    private readonly scanner: Scanner,
    private readonly catalogue: Catalogue,
  ) {}

  /**
   * Takes an operand, and then each sign that binds more tightly than `weakest`, with its operand.
   */
  expression(weakest: number, outerDepth: number): Term {
    const { scanner } = this;
    let depth = this.deeper(outerDepth);
    let left = this.operand(depth);
    while (takePercent(scanner, { isNumeral: false, isFirst: weakest === 0 })) {
      depth = this.deeper(depth);
      left = callOf('percent', [left], scanner.at - 1);
    }
    // One CONCAT takes all of a & b & c.
    let concatenated: Inputs | undefined;
    for (;;) {
      const infix = this.nextInfix();
      if (!infix || infix.strength <= weakest) return left;
      const { sign, type, strength } = infix;
      const position = scanner.at;
      scanner.at += sign.length;
      // A power goes from the right, and its exponent may have a minus sign.
      const right = this.expression(type === 'power' ? negationStrength : strength, depth);
      if (type === 'concat' && concatenated && concatenated.length < limits.ports) {
        concatenated.push(right);
        continue;
      }
      depth = this.deeper(depth);
      left = callOf(type, [left, right], position);
      concatenated = type === 'concat' ? left.inputs : undefined;
    }
  }

  private deeper(depth: number): number {
    if (depth < limits.depth) return depth + 1;
    return this.scanner.fail(`More than ${limits.depth} operators are in a row`);
  }

  private nextInfix(): Infix | undefined {
    const next = this.scanner.peek(/^(?:[<>=!]=|<>|&&|\|\||\S)/);
    return infixes.find(({ sign }) => sign === next);
  }

  private operand(depth: number): Term {
    const { scanner } = this;
    const position = scanner.skipSpaces();
    if (scanner.take(/^{/)) {
      if (startsTable(scanner)) return { kind: 'literal', value: takeTable(scanner), position };
      return callOf('list', this.listItems(depth), position);
    }
    const value = takeScalar(scanner);
    if (value !== undefined) return { kind: 'literal', value, position };
    const sign = scanner.take(/^[-+]/);
    if (sign) {
      const signed = this.expression(negationStrength, depth);
      return sign === '+' ? signed : callOf('negate', [signed], position);
    }
    if (scanner.take(/^\(/)) {
      const inner = this.expression(0, depth);
      return scanner.take(/^\)/) ? inner : scanner.expected('")"');
    }
    const name = scanner.take(functionName) ?? takeName(scanner);
    if (name && scanner.take(/^\(/)) return this.call(name, position, depth);
    return takeField(scanner, name, position);
  }

  /** Takes the rest of a list, after its `{`. Either commas or semicolons part its items. */
  private listItems(depth: number): Term[] {
    const { scanner } = this;
    const items = [this.expression(0, depth)];
    const separator = scanner.peek(/^[,;]/) ?? ',';
    const separatorForm = separator === ',' ? /^,/ : /^;/;
    const hasRoom = (): boolean => items.length < limits.ports;
    while (hasRoom() && scanner.take(separatorForm)) items.push(this.expression(0, depth));
    if (scanner.peek(/^:/)) {
      const mend = ' Write its keys and results as two lists.';
      scanner.fail('A table holds only fixed values', scanner.at, mend);
    }
    if (hasRoom() && scanner.peek(/^[,;]/)) {
      scanner.fail('A list has one row', scanner.at, ' Write a table as {0: 9.5, 50: 8}.');
    }
    if (!scanner.take(/^}/)) scanner.expected(`"${separator}" or "}"`);
    return items;
  }

  /** Takes the rest of a call, after its `(`. */
  private call(name: string, position: number, depth: number): CallTerm {
    const { scanner, catalogue } = this;
    const usualType = typeOf(name, catalogue, position);
    const inputs: Inputs = [];
    do {
      const isLeftOut = scanner.peek(/^[,;)]/);
      inputs.push(isLeftOut ? undefined : this.expression(0, depth));
    } while (scanner.take(/^[,;]/));
    if (!scanner.take(/^\)/)) scanner.expected('"," or ")"');

    const written = inputs.length;
    while (inputs.length > 0 && !lastOf(inputs)) inputs.pop();
    const term = callOf(typeWithCount(name, usualType, inputs.length), inputs, position);
    const definition = catalogue.get(term.type)!;
    fillOmitted(definition, term, written);
    const usage = usageIfUnfit(definition, inputs);
    if (usage) scanner.fail(`Write ${name.toUpperCase()}${usage}`, position);

    // As in SPLIT(name, " ")#2.
    const part = definition.parts && scanner.take(/^#\d{1,3}/);
    if (part) term.output = Number(part.slice(1));
    return term;
  }
}

/** Reads a formula. Its names are left as they were typed, for the caller to find. */
export function parseTerm(text: string, catalogue: Catalogue): Term {
  const scanner = new Scanner(text);
  if (text.length > limits.formulaLength) {
    scanner.fail(
      `The formula goes on past ${limits.formulaLength} characters`,
      limits.formulaLength,
    );
  }
  scanner.take(/^=/);
  const term = new Parser(scanner, catalogue).expression(0, 0);
  if (scanner.peek(bareName)) {
    scanner.fail('An operator is missing', scanner.at, ' A name with spaces goes in [brackets].');
  }
  return scanner.peek(/^./) ? scanner.expected('an operator') : term;
}
