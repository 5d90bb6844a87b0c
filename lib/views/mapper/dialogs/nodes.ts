// Building and changing a container's tree by hand.

import { findLast, lastOf } from '../../../base/built-ins';
import { SvgWireError } from '../../../base/errors';
import { startsWith, type Path } from '../../../engine/program/term';
import type { NodeEnd } from '../../../engine/saved/saved';
import { objectOf, type SchemaNode } from '../../../engine/schema-tree';
import { isTabular, leafKinds, membersOf, unwrapLists } from '../../../formats/schema/schema';
import type { Format, Member, Schema, TypeRef } from '../../../formats/schema/schema';
import type { Connector } from '../../../models/mapping/connector';
import type { Container } from '../../../models/mapping/container';
import type { Side } from '../state/anchors';
import type { Edits } from '../state/edits';
import type { Say } from '../texts';
import { expand } from '../tree/outline';
import type { Prompt, Question } from './prompt';
import { typeOf, withMembers, type TypeAnswer } from './schema-edits';

/** What a dialog needs that changes the mapping. */
export interface Editing {
  edits: Edits;
  say: Say;
}

const formats: [Format, string][] = [
  ['json', 'JSON'],
  ['xml', 'XML'],
  ['csv', 'CSV'],
  ['xlsx', 'Excel'],
  ['jsonl', 'JSON Lines'],
  ['yaml', 'YAML'],
];

const XML_NAME = /^(#text|@?[\p{L}_][\p{L}\p{M}\p{N}_.-]*)$/u;

const namesIn = (path: Path): string[] => path.filter((segment) => typeof segment === 'string');
const asAttribute = (name: string): string => (name.startsWith('@') ? name : `@${name}`);
/** In XML, `@` starts the name of an attribute, and `#` that of a text or a view. */
const isElementName = (name: string): boolean => !/^[@#]/.test(name);
const sideOf = (container: Container): Side => (container.get('side') === 'source' ? 'from' : 'to');

function checkName(say: Say, name: string, taken: string[], format?: Format): void {
  if (name === '' || name === '@') throw new Error(say('noName'));
  if (taken.includes(name)) throw new Error(say('nameTaken', { name }));
  if (format === 'xml' && !XML_NAME.test(name)) throw new Error(say('badXmlName', { name }));
}

function checkChildName(say: Say, name: string, { schema, type }: SchemaNode): void {
  const taken = membersOf(schema, type).map((member) => member.name);
  checkName(say, name, taken, schema.format);
}

interface TypeQuestions extends TypeAnswer {
  isRequired: boolean;
  /** A table's cell and an XML attribute hold one plain value. */
  isPlain: boolean;
}

function typeQuestions(say: Say, { kind, isList, isRequired, isPlain }: TypeQuestions): Question[] {
  const kinds = isPlain ? leafKinds : [...leafKinds, 'object'];
  const questions: Question[] = [
    { label: say('type'), value: kind, choices: kinds.map((each) => [each, say(`type.${each}`)]) },
    { label: say('required'), value: isRequired },
  ];
  return isPlain ? questions : [...questions, { label: say('list'), value: isList }];
}

/** A member as the answers to `typeQuestions` describe it. */
function retyped(schema: Schema, member: Member, [kind, required, list]: string[]): Member {
  const type = typeOf(schema, { kind: kind as TypeAnswer['kind'], isList: !!list }, member.type);
  return { ...member, type, required: required ? true : undefined };
}

/** The node's schema, with other members in its place. */
function replaced({ schema, parent, member }: SchemaNode, members: Member[]): Schema {
  return withMembers(schema, namesIn(parent!.path), (all) =>
    all.flatMap((each) => (each.name === member!.name ? members : each)),
  );
}

/** The connectors that end at a node or beneath it. */
function connectorsUnder({ mapping }: Edits, container: Container, path: Path): Connector[] {
  return mapping.connectors.filter((connector) => {
    const end = connector[sideOf(container)] as NodeEnd;
    return end.operator === container.id && startsWith(end.path, path);
  });
}

function moveEnds(container: Container, connectors: Connector[], move: (old: Path) => Path): void {
  const side = sideOf(container);
  for (const connector of connectors) {
    const { operator, path } = connector[side] as NodeEnd;
    connector.set({ [side]: { operator, path: move(path) } });
  }
}

function emptyRoot(format: Format, name: string): TypeRef {
  const empty: TypeRef = { kind: 'object', members: [] };
  if (isTabular(format) || format === 'jsonl') return { kind: 'array', items: empty };
  return name ? { kind: 'object', members: [{ name, type: empty }] } : empty;
}

export function addRoot({ edits, say }: Editing, container: Container): Prompt {
  return {
    title: say('addRoot'),
    questions: [
      { label: say('name'), value: 'root' },
      { label: say('format'), choices: formats },
    ],
    accept(typed, format) {
      const name = typed.trim();
      if (format === 'xml') checkName(say, name, [], format);
      const root = emptyRoot(format, name);
      edits.edit(() => edits.mapping.setSchema(container, { format, root }));
    },
  };
}

function newNodeQuestions(say: Say, { isPlain }: { isPlain: boolean }): Question[] {
  const usual = { kind: 'string', isList: false, isRequired: false } as const;
  return [{ label: say('name') }, ...typeQuestions(say, { ...usual, isPlain })];
}

export function addChild(
  { edits, say }: Editing,
  container: Container,
  parent: SchemaNode,
): Prompt {
  const { schema, path } = parent;
  return {
    title: say('addChild'),
    questions: newNodeQuestions(say, { isPlain: isTabular(schema.format) }),
    accept(typed, ...answers) {
      const name = typed.trim();
      checkChildName(say, name, parent);
      // A new element is in the namespace of those beside it.
      const sibling = findLast(membersOf(schema, parent.type), (each) => isElementName(each.name));
      const namespace = name.startsWith('@') ? undefined : (sibling ?? parent.member)?.namespace;
      const child = retyped(schema, { name, type: 'any', namespace }, answers);
      // A plain element that gains a child loses its text.
      const next = withMembers(schema, namesIn(path), (all) =>
        objectOf(parent) ? [...all, child] : [child],
      );
      edits.edit(() => {
        edits.mapping.setSchema(container, next);
        expand(container, [path]);
      });
    },
  };
}

export function addAttribute(
  { edits, say }: Editing,
  container: Container,
  parent: SchemaNode,
): Prompt {
  const { schema, path } = parent;
  const wasPlain = !objectOf(parent) && parent.type.kind !== 'array';
  return {
    title: say('addAttribute'),
    questions: newNodeQuestions(say, { isPlain: true }),
    accept(typed, ...answers) {
      const name = asAttribute(typed.trim());
      checkChildName(say, name, parent);
      const attribute = retyped(schema, { name, type: 'any' }, answers);
      const next = withMembers(schema, namesIn(path), (all) => [...all, attribute]);
      edits.edit(() => {
        edits.mapping.setSchema(container, next);
        expand(container, [path]);
        if (!wasPlain) return;
        // What was connected to the element is now connected to its text.
        moveEnds(container, connectorsUnder(edits, container, path), () => [...path, '#text']);
      });
    },
  };
}

/** Its connectors follow it. */
export function renameNode(
  { edits, say }: Editing,
  container: Container,
  node: SchemaNode,
  onRenamed: (end: NodeEnd) => void,
): Prompt {
  const { schema, path } = node;
  const member = node.member!;
  const isAttribute = schema.format === 'xml' && member.name.startsWith('@');
  return {
    title: say('rename'),
    questions: [{ label: say('name'), value: member.name }],
    accept(typed) {
      const name = isAttribute ? asAttribute(typed.trim()) : typed.trim();
      if (name === member.name) return;
      checkChildName(say, name, node.parent!);
      const newPath = [...path.slice(0, -1), name];
      const move = (old: Path): Path =>
        startsWith(old, path) ? [...newPath, ...old.slice(path.length)] : old;
      edits.edit(() => {
        moveEnds(container, connectorsUnder(edits, container, path), move);
        const notes = container.get('notes')?.map((note) => ({ ...note, path: move(note.path) }));
        container.set({ extras: container.get('extras')?.map(move), notes });
        edits.mapping.setSchema(container, replaced(node, [{ ...member, name }]));
      });
      onRenamed({ operator: container.id, path: newPath });
    },
  };
}

export function changeType(
  { edits, say }: Editing,
  container: Container,
  node: SchemaNode,
): Prompt {
  const { schema } = node;
  const member = node.member!;
  const [{ kind }, lists] = unwrapLists(schema, node.type);
  const isPlain =
    isTabular(schema.format) || (schema.format === 'xml' && !isElementName(member.name));
  const isRequired = !!member.required;
  return {
    title: say('changeType'),
    questions: typeQuestions(say, { kind, isList: lists > 0, isRequired, isPlain }),
    accept(...answers) {
      const next = replaced(node, [retyped(schema, member, answers)]);
      edits.edit(() => edits.mapping.setSchema(container, next));
    },
  };
}

/** Its connectors and notes go with it. */
export function deleteNode({ edits, say }: Editing, container: Container, node: SchemaNode): void {
  const { mapping } = edits;
  const { schema, member, path } = node;
  const isReadByPlace = schema.header === false && container.get('side') === 'source';
  if (isReadByPlace && member !== lastOf(membersOf(schema, schema.root))) {
    throw new SvgWireError('column-holds-place', say('columnHoldsPlace'));
  }
  edits.edit(() => {
    mapping.connectors.remove(connectorsUnder(edits, container, path));
    container.set({
      notes: container.get('notes')?.filter((note) => !startsWith(note.path, path)),
    });
    mapping.setSchema(container, replaced(node, []));
  });
}

export function renameContainer({ edits, say }: Editing, container: Container): Prompt {
  const { mapping } = edits;
  return {
    title: say('rename'),
    questions: [{ label: say('name'), value: container.get('name') }],
    accept(typed) {
      const name = typed.trim();
      const others = [...mapping.sources, mapping.target].filter((each) => each !== container);
      const taken = others.map((each) => each.get('name')!);
      checkName(say, name, taken);
      edits.edit(() => container.set({ name }));
    },
  };
}
