import { findLast, lastOf } from '../../../base/built-ins';
import type { NodeEnd } from '../../../engine/saved/saved';
import { objectOf, type Spot } from '../../../engine/spot';
import { startsWith, type Path } from '../../../engine/program/term';
import { isTabular, leafKinds, membersOf, unwrapLists } from '../../../formats/schema/schema';
import type { Format, Member, Schema, TypeRef } from '../../../formats/schema/schema';
import type { Connector } from '../../../models/mapping/connector';
import type { Container } from '../../../models/mapping/container';
import type { Question } from '../prompt';
import { setOpen } from '../tree/outline';
import type { Workspace } from '../workspace';
import { typeOf, withMembers, type NodeShape } from './schema';

const formats: [Format, string][] = [
  ['json', 'JSON'],
  ['xml', 'XML'],
  ['csv', 'CSV'],
  ['xlsx', 'Excel'],
  ['jsonl', 'JSON Lines'],
  ['yaml', 'YAML'],
];

const namesOf = (path: Path): string[] => path.filter((segment) => typeof segment === 'string');

function checkName({ say }: Workspace, format: Format, name: string, taken: unknown[]): void {
  if (!name.replace(/^@/, '')) throw new Error(say('noName'));
  if (taken.includes(name)) throw new Error(say('nameTaken', { name }));
  const fits = format !== 'xml' || /^(#text|@?[\p{L}_][\p{L}\p{M}\p{N}_.-]*)$/u.test(name);
  if (!fits) throw new Error(say('badXmlName', { name }));
}

/** A table's cell and an XML attribute hold one plain value. */
function shapeQuestions(
  { say }: Workspace,
  plain: boolean,
  { kind, list }: NodeShape,
  required = false,
): Question[] {
  const kinds = [...leafKinds, ...(plain ? [] : ['object'])];
  return [
    { label: say('type'), value: kind, choices: kinds.map((each) => [each, say(`type.${each}`)]) },
    { label: say('required'), value: required },
    ...(plain ? [] : [{ label: say('list'), value: list }]),
  ];
}

function memberOf(schema: Schema, old: Member, [kind, required, list]: string[]): Member {
  const type = typeOf(schema, { kind: kind as NodeShape['kind'], list: !!list }, old.type);
  return { ...old, type, required: required ? true : undefined };
}

/** Puts other members in place of a node. */
function replaced({ schema, parent, member }: Spot, members: Member[]): Schema {
  return withMembers(schema, namesOf(parent!.path), (all) =>
    all.flatMap((each) => (each.name === member!.name ? members : each)),
  );
}

function connectorsUnder(
  { mapping }: Workspace,
  container: Container,
  path: Path,
): [Connector[], 'from' | 'to'] {
  const side = container.get('side') === 'source' ? 'from' : 'to';
  const isUnder = (end: NodeEnd): boolean =>
    end.operator === container.id && startsWith(end.path, path);
  return [mapping.connectors.filter((each) => isUnder(each[side] as NodeEnd)), side];
}

export function addRoot(workspace: Workspace, container: Container): void {
  const { say, mapping } = workspace;
  workspace.ask({
    title: say('addRoot'),
    questions: [
      { label: say('name'), value: 'root' },
      { label: say('format'), choices: formats },
    ],
    accept(typed, chosen) {
      const [name, format] = [typed.trim(), chosen as Format];
      const empty: TypeRef = { kind: 'object', members: [] };
      const isTable = isTabular(format) || format === 'jsonl';
      if (format === 'xml') checkName(workspace, format, name, []);
      const named: TypeRef = name ? { kind: 'object', members: [{ name, type: empty }] } : empty;
      const root: TypeRef = isTable ? { kind: 'array', items: empty } : named;
      workspace.edit(() => mapping.setSchema(container, { format, root }));
    },
  });
}

export function addChild(
  workspace: Workspace,
  container: Container,
  spot: Spot,
  attribute = false,
): void {
  const { say, mapping } = workspace;
  const { schema, path, member } = spot;
  const plain = attribute || isTabular(schema.format);
  workspace.ask({
    title: say(attribute ? 'addAttribute' : 'addChild'),
    questions: [
      { label: say('name') },
      ...shapeQuestions(workspace, plain, { kind: 'string', list: false }),
    ],
    accept(typed, ...answers) {
      const name = attribute ? typed.trim().replace(/^@?/, '@') : typed.trim();
      const siblings = membersOf(schema, spot.type);
      checkName(
        workspace,
        schema.format,
        name,
        siblings.map((each) => each.name),
      );
      // A new element is in the namespace of those beside it.
      const model = findLast(siblings, (each) => /^[^@#]/.test(each.name)) ?? member;
      const namespace = name.startsWith('@') ? undefined : model?.namespace;
      const child = memberOf(schema, { name, type: 'any', namespace }, answers);
      const keepsText = attribute || !!objectOf(spot);
      const next = withMembers(schema, namesOf(path), (all) => [...(keepsText ? all : []), child]);
      workspace.edit(() => {
        mapping.setSchema(container, next);
        setOpen(container, [path], true);
        // What was wired to a plain element is now wired to its text.
        if (!attribute || objectOf(spot) || spot.type.kind === 'array') return;
        const [connectors, side] = connectorsUnder(workspace, container, path);
        for (const each of connectors)
          each.set({ [side]: { operator: container.id, path: [...path, '#text'] } });
      });
    },
  });
}

/** Its connectors follow it. */
export function renameNode(workspace: Workspace, container: Container, spot: Spot): void {
  const { say, mapping } = workspace;
  const { schema, path, parent } = spot;
  const member = spot.member!;
  workspace.ask({
    title: say('rename'),
    questions: [{ label: say('name'), value: member.name }],
    accept(typed) {
      const isAttribute = schema.format === 'xml' && member.name.startsWith('@');
      const name = isAttribute ? typed.trim().replace(/^@?/, '@') : typed.trim();
      if (name === member.name) return;
      checkName(
        workspace,
        schema.format,
        name,
        membersOf(schema, parent!.type).map((each) => each.name),
      );
      const moved = (old: Path): Path =>
        startsWith(old, path) ? [...path.slice(0, -1), name, ...old.slice(path.length)] : old;
      const endOf = (old: Path): NodeEnd => ({ operator: container.id, path: moved(old) });
      workspace.edit(() => {
        const [connectors, side] = connectorsUnder(workspace, container, path);
        for (const each of connectors) each.set({ [side]: endOf((each[side] as NodeEnd).path) });
        container.set({ extras: container.get('extras')?.map(moved) });
        mapping.setSchema(container, replaced(spot, [{ ...member, name }]));
      });
      workspace.trigger('goTo', endOf(path));
    },
  });
}

export function changeType(workspace: Workspace, container: Container, spot: Spot): void {
  const { schema } = spot;
  const member = spot.member!;
  const [{ kind }, lists] = unwrapLists(schema, spot.type);
  const plain = isTabular(schema.format) || (schema.format === 'xml' && /^[@#]/.test(member.name));
  workspace.ask({
    title: workspace.say('changeType'),
    questions: shapeQuestions(workspace, plain, { kind, list: lists > 0 }, !!member.required),
    accept(...answers) {
      const next = replaced(spot, [memberOf(schema, member, answers)]);
      workspace.edit(() => workspace.mapping.setSchema(container, next));
    },
  });
}

/** Its connectors go with it. */
export function deleteNode(workspace: Workspace, container: Container, spot: Spot): void {
  const { mapping, say } = workspace;
  const { schema, member } = spot;
  const isReadByPlace = schema.header === false && container.get('side') === 'source';
  if (isReadByPlace && member !== lastOf(membersOf(schema, schema.root))) {
    return workspace.tell(say('columnHoldsPlace'), 'bad');
  }
  workspace.attempt(() => {
    mapping.connectors.remove(connectorsUnder(workspace, container, spot.path)[0]);
    mapping.setSchema(container, replaced(spot, []));
  });
}

export function renameContainer(workspace: Workspace, container: Container): void {
  const { say, mapping } = workspace;
  workspace.ask({
    title: say('rename'),
    questions: [{ label: say('name'), value: container.get('name') }],
    accept(typed) {
      const others = [...mapping.sources, mapping.target].filter((each) => each !== container);
      checkName(
        workspace,
        'json',
        typed.trim(),
        others.map((each) => each.get('name')),
      );
      workspace.edit(() => container.set({ name: typed.trim() }));
    },
  });
}
