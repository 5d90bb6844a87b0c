// An XML element with attributes is an object, but stands for its text wherever one value is wanted.

import { type Definition, inputPorts } from '../operators/definition';
import type { CallTerm } from '../program/term';
import { type SchemaNode, objectOf, stepInto } from '../schema-tree';

export function valueNode(node: SchemaNode): SchemaNode {
  const hasText = objectOf(node)?.members.some(({ name }) => name === '#text');
  return hasText ? stepInto(node, '#text')! : node;
}

/** For each input of a call, whether the operator itself needs one value there. */
export function valuePorts(definition: Definition, { inputs }: CallTerm): boolean[] {
  const compares = definition.output === 'boolean' && !definition.build;
  return inputPorts(definition, inputs.length).map(({ type }) => compares || type !== 'any');
}

/** Whether a call needs values as its inputs if its own result must be one. */
export const passesOnValue = ({ type }: CallTerm): boolean => type !== 'count';
