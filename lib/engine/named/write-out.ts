import { limits, tooComplex } from '../limits';
import type { Catalogue } from '../operators/catalogue';
import { declaredPorts } from '../operators/definition';
import type { CallTerm, Term } from '../program/term';

/** The use of a named formula whose body is being written out. */
interface Use {
  call: CallTerm;
  inputNames: string[];
  /** The use that its inputs were written in. */
  outer?: Use;
}

/**
 * Puts the body of each named formula in place of its call. What comes from a body gets the id of
 * the operator that it lies in. A call that lacks an input stays, for the compiler to refuse.
 */
export function writeOut(formula: Term, catalogue: Catalogue): Term {
  let size = 0;

  function visit(term: Term, use: Use | undefined, depth: number): Term {
    if (++size > limits.terms || depth > limits.depth) throw tooComplex();
    if (term.kind === 'literal') return term;
    if (term.kind === 'field') {
      const input = use?.call.inputs[use.inputNames.indexOf(term.path[0] as string)];
      return input ? visit(input, use!.outer, depth) : term;
    }
    const call: CallTerm = use ? { ...term, id: use.call.id, position: use.call.position, named: 'inside' } : term;
    const definition = catalogue.get(call.type)!;
    const inputNames = declaredPorts(definition).map(({ name }) => name);
    if (!definition.body || inputNames.some((_, at) => !call.inputs[at])) {
      return { ...call, inputs: call.inputs.map((input) => input && visit(input, use, depth + 1)) };
    }
    const result = visit(definition.body, { call, inputNames, outer: use }, depth + 1);
    const named = call.named ?? 'result';
    if (result.kind === 'call' && result.id === call.id) return { ...result, named };
    return { ...call, type: 'constant', inputs: [result], named };
  }

  return visit(formula, undefined, 0);
}
