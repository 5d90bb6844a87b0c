import type { SchemaNode } from '../../../schema-tree';
import type { Markup } from '../markup';

/** How a stylesheet reads the documents of one format. `at` is the XPath of a node's parent or its own. */
export interface Reader {
  /** The nodes of a member, inside an object. */
  member(node: SchemaNode, parent: string): string;
  /** The items of a list, and whether it is there. */
  list(node: SchemaNode, at: string, parent: string): { items: string; state: string };
  /** The value of a leaf. */
  value(node: SchemaNode, at: string, parent: string): string;
  /** Whether an object is there, null or missing. */
  presence(at: string): string;
  /**
   * What stops a run on a document that the paths to these nodes would misread, or that has none of
   * the `mapped` fields.
   */
  checks(read: Located[], mapped: string[][], document: string): Markup[];
}

/** A node of the source, with the XPath of all its occurrences and of their parents. */
export interface Located {
  node: SchemaNode;
  all: string;
  parents: string;
}
