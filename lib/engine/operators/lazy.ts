import type { Flow, Get } from '../program/flow';
import type { Scope } from '../program/scope';
import type { Build } from './definition';

/** Builds an operator that asks for each input itself, and so sees missing and null. */
export function lazy(make: (inputs: Flow[], scope: Scope) => Get): Build {
  return (term, scope) => {
    const inputs = term.inputs.map((input) =>
      scope.flow(input ?? { kind: 'literal', value: null }),
    );
    return scope.combine(term, inputs, make(inputs, scope));
  };
}
