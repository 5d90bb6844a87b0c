import { passesOnValue, valuePorts } from '../formula/wants-value';
import { limits, tooComplex } from '../limits';
import type { Catalogue } from '../operators/catalogue';
import { declaredPorts } from '../operators/definition';
import type { CallTerm, FieldTerm, Term } from '../program/term';

/** The use of a named formula whose body is being written out. */
interface Use {
  call: CallTerm;
  inputNames: string[];
  /** The use that its inputs were written in. */
  outer?: Use;
}

/** Where a term stands. */
interface Place {
  use?: Use;
  depth: number;
  /** Whether a body needs one value here. */
  wantsValue: boolean;
}

/**
 * Puts the body of each named formula in place of its call. What comes from a body gets the id of
 * the operator that it lies in. A call that lacks an input stays, for the compiler to refuse.
 * `asValue` gives what a field stands for where a body needs one value.
 */
export function writeOut(
  formula: Term,
  catalogue: Catalogue,
  asValue = (field: FieldTerm): FieldTerm => field,
): Term {
  let size = 0;

  function visit(term: Term, place: Place): Term {
    const { use, depth, wantsValue } = place;
    if (++size > limits.terms || depth > limits.depth) throw tooComplex();
    if (term.kind === 'literal') return term;
    if (term.kind === 'call') {
      if (!use) return visitCall(term, place);
      const { id, position } = use.call;
      return visitCall({ ...term, id, position, named: 'inside' }, place);
    }
    if (!use) return wantsValue ? asValue(term) : term;
    const input = use.call.inputs[use.inputNames.indexOf(term.path[0] as string)]!;
    return visit(input, { ...place, use: use.outer });
  }

  function visitCall(call: CallTerm, { use, depth: outerDepth, wantsValue }: Place): Term {
    const depth = outerDepth + 1;
    const definition = catalogue.get(call.type)!;
    const inputNames = declaredPorts(definition).map(({ name }) => name);
    if (!definition.body || inputNames.some((_, at) => !call.inputs[at])) {
      const needed = use ? valuePorts(definition, call) : [];
      const passesOn = wantsValue && passesOnValue(call);
      const inputs = call.inputs.map(
        (input, at) => input && visit(input, { use, depth, wantsValue: needed[at] || passesOn }),
      );
      return { ...call, inputs };
    }
    const inner = { call, inputNames, outer: use };
    const result = visit(definition.body, { use: inner, depth, wantsValue });
    const named = call.named ?? 'result';
    if (result.kind === 'call' && result.id === call.id) return { ...result, named };
    return { ...call, type: 'constant', inputs: [result], named };
  }

  return visit(formula, { depth: 0, wantsValue: false });
}
