// The twin of compiler/write-object.ts.

import { lastOf } from '../../../base/built-ins';
import { type WiredTree, isBeneath } from '../../compiler/wired-tree';
import type { Scope } from '../../program/scope';
import { ITEM, KEY, OTHER } from '../../program/term';
import { type SchemaNode, objectOf, stepInto } from '../../schema-tree';
import { nameFor } from './connectors';
import { codeOf } from './flows';
import { data, dot, key, lines, quote, thunk } from './text';
import type { Writing } from './writing';

interface Field {
  name: string;
  /** Gives its value, or if it is keyed puts its values into `output`. */
  code: string;
  isKeyed: boolean;
  required: boolean;
  nullable: boolean;
  isConstant: boolean;
  mayBeHollow: boolean;
  /** Whether its object has something written in it whenever this field is there. */
  isSolid: boolean;
}

/** Writes a field once for each name that its key gives. Its code tells whether there were any. */
function keyedField(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): string {
  const { connectors } = writing;
  const connector = connectors.compile(tree.next.get(KEY)!.from!, stepInto(node, KEY)!, scope);
  const isXml = node.schema.format === 'xml';
  const isAttribute = isXml && String(lastOf(node.path)).startsWith('@');
  const loop = connectors.loop(connector, scope, (inner) => {
    const given = connectors.value(connector);
    const name = isAttribute ? `attributeName(${given})` : given;
    const get = thunk(writing.writeNode(node, tree, inner));
    return `if (putKeyed(run, output, ${name}, ${get})) hasKeys = true;`;
  });
  const [first] = connector.flow.open;
  const orEmptyList = first && !isXml ? ` || Boolean(${codeOf(first.list)})` : '';
  const body = connector.placing(
    lines('let hasKeys = false;', loop, `return hasKeys${orEmptyList};`),
  );
  return `${connectors.script.function(nameFor(node.path, 'by key'), body, { parameter: 'output' })}(output)`;
}

function fieldOf(writing: Writing, node: SchemaNode, tree: WiredTree, scope: Scope): Field {
  const name = lastOf(node.path)!;
  const isKeyed = name === OTHER || tree.next.has(KEY);
  const { reads } = writing.connectors;
  const readBefore = reads.length;
  return {
    name: String(name),
    code: isKeyed ? keyedField(writing, node, tree, scope) : writing.writeNode(node, tree, scope),
    isKeyed,
    required: node.member?.required || (node.schema.format === 'xml' && node.path.length === 1),
    nullable: Boolean((name === '#text' ? node.parent! : node).member?.nullable),
    isConstant: reads.length === readBefore,
    mayBeHollow: tree.next.size > 0 && (node.type.kind !== 'array' || Boolean(node.type.branches)),
    isSolid: !node.member?.required || (tree.next.size === 0 && node.type.kind !== 'array'),
  };
}

function unlessTextless(node: SchemaNode, fields: Field[], code: string): string {
  const text = fields.find(({ name }) => name === '#text');
  const others = fields.filter((field) => field !== text);
  const needsText =
    text &&
    !text.isConstant &&
    others.every(({ name, isConstant }) => name.startsWith('@') && (isConstant || text.required));
  if (!needsText) return code;
  const rules = {
    nullable: Boolean(node.member?.nullable),
    hasAttributes: others.length > 0,
    isOptional: node.type.kind === 'array' || (!node.member?.required && node.path.length > 1),
  };
  return `unlessNoText(run, ${code}, ${data(rules)})`;
}

const entryOf = ({ name, code, required, mayBeHollow }: Field): string =>
  `${key(name)}: ${mayBeHollow && !required ? `unlessHollow(run, ${code})` : code},`;

const statementOf = ({ name, code, required, isKeyed }: Field): string =>
  isKeyed
    ? `if (${code}) hasKeys = true;`
    : `putField(run, output, ${quote(name)}, ${code}${required ? ', true' : ''});`;

/** Most objects have all their fields, and are then done as the literal makes them. */
function returnIfWhole(fields: Field[]): string | undefined {
  if (!fields.some(({ isSolid }) => isSolid)) return undefined;
  const tests = fields.map(({ name }) => `output${dot(name)} !== undefined`);
  if (tests.length < 3) return `if (${tests.join(' && ')}) return output;`;
  return lines('if (', tests.join(' &&\n'), ') return output;');
}

export function writeObject(
  writing: Writing,
  node: SchemaNode,
  { next }: WiredTree,
  scope: Scope,
): string {
  const declared = objectOf(node)!.members.map((member) => member.name);
  const fields = [...new Set([...declared, ...next.keys()])]
    .filter((name) => next.has(name) && isBeneath(name) && name !== ITEM)
    .map((name) => fieldOf(writing, stepInto(node, name)!, next.get(name)!, scope));
  const hasKeys = fields.some(({ isKeyed }) => isKeyed);
  const isXml = node.schema.format === 'xml';
  const rest = hasKeys ? ', hasKeys' : '';
  const nillable = fields
    .filter((field) => field.nullable && !field.isKeyed)
    .map(({ name }) => name);
  const result = isXml
    ? unlessTextless(node, fields, `elementWith(run, output, ${data(nillable)}${rest})`)
    : `objectWith(run, output${rest})`;
  const before = hasKeys
    ? ['const output = {};', 'let hasKeys = false;', ...fields.map(statementOf)]
    : ['const output = {', ...fields.map(entryOf), '};', !isXml && returnIfWhole(fields)];
  const name = nameFor(node.path, node.type.kind === 'array' ? 'item' : '');
  return `${writing.connectors.script.function(name, lines(...before, `return ${result};`))}()`;
}
