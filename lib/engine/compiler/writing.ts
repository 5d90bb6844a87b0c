import type { Get } from '../program/flow';
import type { Scope } from '../program/scope';
import type { SchemaNode } from '../schema-tree';
import { isNothing } from '../values/convert';
import type { ConnectorCompiler } from './connectors';
import type { WiredTree } from './wired-tree';

/** What the writers of lists and of objects are handed. */
export interface Writing {
  readonly connectors: ConnectorCompiler;
  /**
   * The last object or list that was made with nothing written in it. Whoever gets a value compares
   * it with this at once, and leaves a hollow one out unless it is required.
   */
  hollow: unknown;
  /** Compiles one of the target's nodes, with all that is wired beneath it. */
  compileNode(node: SchemaNode, tree: WiredTree, scope: Scope): Get;
}

/** Marks a value as one with nothing written in it, and gives it back. */
export function asHollow<Value>(writing: Writing, value: Value): Value {
  writing.hollow = value;
  return value;
}

/** A union gets the value of the first of its branches that has one. */
export function firstWritten(writing: Writing, own: Get, others: Get[]): Get {
  const isWritten = (value: unknown): boolean => !isNothing(value) && value !== writing.hollow;
  return () => {
    const first = own();
    if (isWritten(first)) return first;
    for (const get of others) {
      const value = get();
      if (isWritten(value)) return value;
    }
    return isNothing(first) ? first : asHollow(writing, first);
  };
}
