import { lastOf } from '../../base/built-ins';
import { kindOfValue } from '../../formats/schema/branches';
import type { ValueKind } from '../../formats/schema/value-kinds';
import { isTabular } from '../../formats/schema/schema';
import { type Members, getMember, isMembers } from '../../formats/values/value';
import { isNilElement } from '../../formats/xml/layout';
import type { Cursor, Flow, Get, Level } from '../program/flow';
import type { SavedContainer } from '../saved/saved';
import type { Scope } from '../program/scope';
import { type SchemaNode, lineOf, locate, objectOf, stepInto } from '../schema-tree';
import {
  type FieldTerm,
  ITEM,
  KEY,
  OTHER,
  type Path,
  TermError,
  branchKind,
  isBranch,
  pathText,
} from '../program/term';
import { isNothing } from '../values/convert';
import { refuse } from '../values/fault';

/** The key of the cursor that holds a source's document. Its lists' keys start with it. */
export const sourceKey = ({ id }: SavedContainer): string => JSON.stringify(id);

export function memberOf(value: unknown, name: string): unknown {
  if (Array.isArray(value)) refuse(value, `is where the schema has one object with "${name}"`);
  if (isMembers(value)) return getMember(value, name);
  return name === '#text' ? value : undefined;
}

/** With a `cursor`, the object is its item, which saves a call of `get`. */
function readMember(get: Get, name: string, cursor?: Cursor): Get {
  // Objects and lists inherit some names, and an exact number has a `text`. Any other name can be
  // read straight off a value: it is the value's own, or undefined.
  if (name in {} || name in [] || name === 'text') return () => memberOf(get(), name);
  return () => {
    const value = cursor ? cursor.item : get();
    const member = typeof value === 'object' && value ? (value as Members)[name] : undefined;
    return member === undefined ? memberOf(value, name) : member;
  };
}

/** The schema decides what is a list, so one value in a list's place is a list of one. */
const asList =
  (get: Get): Level['list'] =>
  () => {
    const value = get();
    return Array.isArray(value) || isNothing(value) ? value : [value];
  };

/** A branch of a union is missing wherever the value is of another kind. */
const onlyOfKind =
  (get: Get, kind: ValueKind | undefined): Get =>
  () => {
    const value = get();
    return kindOfValue(value) === kind ? value : undefined;
  };

/** A nil element is read into an object only so that its attributes can be read. */
const nilAsNull =
  (get: Get): Get =>
  () => {
    const value = get();
    return isNilElement(value) ? null : value;
  };

const ENTRY_NAME = 0;
const ENTRY_VALUE = 1;

/**
 * The names and values of the fields that an object leaves unnamed, or of all where it leaves none.
 */
function otherEntries(get: Get, node: SchemaNode): Level['list'] {
  const { members, values } = objectOf(node)!;
  const named = new Set(values ? members.map((member) => member.name) : []);
  return () => {
    const value = get();
    if (!isMembers(value)) return undefined;
    return Object.entries(value).filter(([name]) => !named.has(name));
  };
}

export const notInSource = (path: Path): string =>
  `The source has no ${pathText(path)}. Repoint its connector, or remove it.`;

export function findNode(source: SavedContainer | undefined, term: FieldTerm): SchemaNode {
  const node = locate(source?.schema, term.path);
  // Of the nodes that lie beside a field, a source has only the key of its unnamed fields.
  const readable = (each: SchemaNode): boolean =>
    !each.of || (lastOf(each.of.path) === OTHER && lastOf(each.path) === KEY);
  if (node && lineOf(node).every(readable)) return node;
  throw new TermError('broken-connector', notInSource(term.path), term);
}

/** Goes down a source's tree, and compiles the read of one node after another. */
class Descent {
  /** The lists on the way that are not bound. */
  readonly open: Level[] = [];
  /** Gives the value of the node that has been reached. */
  get: Get;
  /** The cursor of the innermost list so far, or of the document. */
  private cursor: Cursor;
  /** Whether the node that has been reached is that cursor's item. */
  private isAtItem = true;
  /** That cursor's key, and how many segments of the path it spells. */
  private key: string;
  private depth = 0;
  private isMarked = false;

  constructor(
    source: SavedContainer,
    private readonly term: FieldTerm,
    private readonly scope: Scope,
  ) {
    this.key = sourceKey(source);
    const document = scope.cursor(this.key);
    this.cursor = document;
    this.get = () => document.item;
    scope.program.reads.push(document);
  }

  stepTo(node: SchemaNode): void {
    const field = node.of ?? node;
    const segment = lastOf(field.path);
    if (segment === undefined || segment === ITEM) return;
    if (segment === OTHER) {
      this.enter(otherEntries(this.get, node.parent!), field);
      const getEntry = this.get;
      const half = node.of ? ENTRY_NAME : ENTRY_VALUE;
      this.get = () => (getEntry() as unknown[])[half];
    } else if (typeof segment === 'number') {
      this.get = onlyOfKind(this.get, branchKind(segment));
    } else if (objectOf(node.parent!)?.branches) {
      this.get = readMember(onlyOfKind(this.get, 'object'), segment);
    } else {
      this.get = readMember(this.get, segment, this.isAtItem ? this.cursor : undefined);
    }
    this.isAtItem = false;
  }

  /** Goes on to the current item of a list. */
  enter(list: Level['list'], { path }: SchemaNode): void {
    const { scope, cursor: parent } = this;
    this.key += JSON.stringify(path.slice(this.depth));
    this.depth = path.length;
    // The lists inside a marked one have the mark in their keys already.
    if (!this.isMarked && scope.kept && !scope.kept(scope.cursor(this.key))) {
      this.key += scope.mark;
      this.isMarked = true;
    }
    const cursor = scope.cursor(this.key);
    this.open.push(...scope.open({ cursor, list, parent, origin: { ...this.term, path } }));
    this.cursor = cursor;
    this.isAtItem = true;
    this.get = () => cursor.item;
  }
}

/** The type of the values that a read gives: those of a list's items, and `any` for a union. */
function typeRead(node: SchemaNode): string {
  const item = node.type.kind === 'array' ? (stepInto(node, ITEM) ?? node) : node;
  if (item.type.branches) return 'any';
  return objectOf(node) ? 'object' : item.type.kind;
}

/** Reads a source's node. A list gives its items, and a field in a bound list the current one's. */
export function readField(
  source: SavedContainer,
  node: SchemaNode,
  term: FieldTerm,
  scope: Scope,
): Flow {
  const descent = new Descent(source, term, scope);
  const line = lineOf(node);
  let whole: Get | undefined;
  for (const [at, step] of line.entries()) {
    descent.stepTo(step);
    whole = step.type.branches || step.type.loose ? descent.get : undefined;
    const goesOnToBranch = isBranch(lastOf(line[at + 1]?.path ?? []));
    if (step.type.kind === 'array' && !goesOnToBranch) descent.enter(asList(descent.get), step);
  }
  const { open } = descent;
  const isElement = node.schema.format === 'xml' && objectOf(node);
  const get = isElement ? nilAsNull(descent.get) : descent.get;
  return { get, open, steps: [], type: typeRead(node), whole, cell: isTabular(node.schema.format) };
}
