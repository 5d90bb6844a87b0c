import { SvgWireError, messageOf } from '../../base/errors';
import { checkSchema } from '../../formats/schema/check-schema';
import { type Check, isText, listOf } from '../../formats/schema/checks';
import { measureJson } from '../../formats/json/measure';
import { type Members, isMembers } from '../../formats/values/value';
import { limits } from '../limits';
import { MappingCatalogue } from '../named/mapping-catalogue';
import type { SavedFormula } from '../named/named-formula';
import { namedPart } from '../named/part';
import type { Catalogue } from '../operators/catalogue';
import { type Definition, hasPort, portNumber } from '../operators/definition';
import { type End, type OpenMapping, type SavedMapping, endKey } from './saved';
import { LAST_BRANCH } from '../program/term';

const isUnnamed: Check = (part) =>
  Number.isInteger(part) && (part as number) >= LAST_BRANCH && (part as number) < limits.ports;
const areSegments = listOf((part) => isText(part) || isUnnamed(part));
const isPath: Check = (path) => areSegments(path) && (path as []).length < limits.depth;
const isScalar: Check = (value) =>
  isMembers(value)
    ? isText(value.number) && /^-?(0|[1-9]\d{0,307})(\.\d{1,400})?$/.test(value.number as string)
    : value === null || isText(value) || typeof value === 'boolean' || Number.isFinite(value);
const isTable = listOf((pair) => listOf(isScalar)(pair) && (pair as unknown[]).length === 2);

export const isLiteral: Check = (value) => isScalar(value) || isTable(value);

const isNote: Check = (note) => isMembers(note) && isPath(note.path) && isText(note.text);

export const isFormula: Check = (given) =>
  isMembers(given) &&
  [given.name, given.formula, given.help ?? ''].every(isText) &&
  [given.inputs, given.uses ?? []].every(listOf(isText));

const NEWEST_VERSION = 2;

function fail(cause: string): never {
  const message = `The mapping is damaged: ${cause}. Restore it from a copy, or mend that part.`;
  throw new SvgWireError('bad-mapping', message);
}

/** An object of the file, and how messages name its place. */
interface Placed {
  item: Members;
  place: string;
}

function objectAt(item: unknown, place: string): Placed {
  return isMembers(item) ? { item, place } : fail(`${place} is not an object`);
}

function listAt(saved: Members, name: string): Placed[] {
  const list = saved[name];
  if (!Array.isArray(list)) fail(`"${name}" is not a list`);
  return Array.from(list, (item, at) => objectAt(item, `${name}[${at}]`));
}

/** Checks those of some members that are there. */
function checkMembers({ item, place }: Placed, keys: string[], passes: Check): void {
  const key = keys.find((each) => item[each] !== undefined && !passes(item[each]));
  if (key) fail(`${place}.${key} is not valid`);
}

/** Refuses text that is too large or too deep. A level of a schema takes several of JSON. */
export const measureMapping = (text: string): void => measureJson(text, 8);

/** Makes sure that this is a mapping of a known version, and no more. */
export function parseSaved(input: unknown): Members {
  let saved = (input as { toJSON?(): unknown } | undefined)?.toJSON?.() ?? input;
  if (typeof saved === 'string') measureMapping(saved);
  try {
    if (typeof saved === 'string') saved = JSON.parse(saved.replace(/^\uFEFF/, ''));
  } catch (error) {
    fail(messageOf(error));
  }
  if (!isMembers(saved) || saved.svgwire !== 'mapping') {
    const message = 'This is not a saved mapping. Give what mapping.toJSON() or the mapper saves.';
    throw new SvgWireError('bad-mapping', message);
  }
  if (typeof saved.version === 'number' && saved.version > NEWEST_VERSION) {
    const message = `The mapping is of a newer version (${saved.version}) than ${NEWEST_VERSION}. Update svgwire.`;
    throw new SvgWireError('newer-version', message);
  }
  return saved.version === 1 || saved.version === 2 ? saved : fail('it has no known version');
}

/** What an id stands for: a source, the target, or an operator with this definition. */
type Role = 'source' | 'target' | Definition;

function checkContainer(container: Placed): void {
  if (!isText(container.item.name)) fail(`${container.place} has no name of its own`);
  checkMembers(container, ['expanded', 'collapsed', 'extras'], listOf(isPath));
  checkMembers(container, ['notes'], listOf(isNote));
  checkMembers(container, ['schema'], (schema) => Boolean(checkSchema(schema)));
}

function checkOperator(operator: Placed, catalogue: Catalogue): Definition {
  const { item, place } = operator;
  if (typeof item.type !== 'string') fail(`${place} has no type`);
  catalogue.checkFeatureOf(item.type);
  const definition = catalogue.get(item.type);
  if (!definition) fail(`${place} is "${item.type}", which is no operator here`);
  const isSetting = ([name, value]: [string, unknown]): boolean =>
    portNumber(definition, name) >= 0 && isLiteral(value);
  const areSettings: Check = (all) => isMembers(all) && Object.entries(all).every(isSetting);
  checkMembers(operator, ['settings'], areSettings);
  return definition;
}

/** Checks the containers and the operators, and gives the role of each by its id. */
function checkBoxes(saved: Members, catalogue: Catalogue): Map<unknown, Role> {
  const roles = new Map<unknown, Role>();
  const checkBox = (box: Placed): void => {
    if (!isText(box.item.id) || roles.has(box.item.id)) fail(`${box.place} has no id of its own`);
    checkMembers(box, ['x', 'y', 'width', 'height'], Number.isFinite);
  };

  const names = new Set<unknown>();
  for (const source of listAt(saved, 'sources')) {
    checkBox(source);
    if (names.has(source.item.name)) fail(`${source.place} has no name of its own`);
    names.add(source.item.name);
    checkContainer(source);
    roles.set(source.item.id, 'source');
  }
  const target = objectAt(saved.target, 'target');
  checkBox(target);
  checkContainer(target);
  roles.set(target.item.id, 'target');
  for (const operator of listAt(saved, 'operators')) {
    checkBox(operator);
    roles.set(operator.item.id, checkOperator(operator, catalogue));
  }
  if (names.size === 0) fail('it has no source');
  return roles;
}

function checkConnectors(saved: Members, roles: Map<unknown, Role>): void {
  const isEnd = (end: unknown, side: 'source' | 'target'): end is End => {
    if (!isMembers(end)) return false;
    const role = roles.get(end.operator);
    if ('path' in end) return role === side && isPath(end.path);
    const direction = side === 'source' ? 'output' : 'input';
    return typeof role === 'object' && hasPort(role, end.port as number, direction);
  };
  const taken = new Set<string>();
  for (const { item, place } of listAt(saved, 'connectors')) {
    const { from, to }: Record<string, unknown> = item;
    if (!isEnd(from, 'source')) fail(`${place}.from is not an output`);
    if (!isEnd(to, 'target')) fail(`${place}.to is not an input`);
    const input = endKey(to);
    if (taken.has(input)) fail(`${place} goes to an input that already has a connector`);
    taken.add(input);
  }
}

function checkTests(saved: Members): void {
  const isDocument: Check = (value) => isText(isMembers(value) ? value.base64 : value);
  for (const test of saved.tests === undefined ? [] : listAt(saved, 'tests')) {
    const { item, place } = test;
    if (!isText(item.name)) fail(`${place} has no name`);
    if (![item.input, item.expected].every(isDocument))
      fail(`${place} lacks "input" or "expected"`);
    checkMembers(test, ['options'], isMembers);
    checkMembers(
      test,
      ['sources'],
      (all) => isMembers(all) && Object.values(all).every(isDocument),
    );
  }
}

function formulasIn(saved: Members): SavedFormula[] {
  return (saved.formulas === undefined ? [] : listAt(saved, 'formulas')).map(({ item, place }) =>
    isFormula(item) ? (item as unknown as SavedFormula) : fail(`${place} is not valid`),
  );
}

/**
 * Checks the form of a saved mapping, and adds its named formulas to the operators of `base`. A
 * connector whose node is gone is broken, not damaged.
 */
export function checkSaved(input: unknown, base: Catalogue): OpenMapping {
  const saved = parseSaved(input);
  const formulas = formulasIn(saved);
  const named =
    formulas.length > 0 ? namedPart.get('A named formula').readFormulas(formulas, base) : undefined;
  const catalogue = new MappingCatalogue(base, named);
  checkConnectors(saved, checkBoxes(saved, catalogue));
  checkTests(saved);
  return { saved: saved as unknown as SavedMapping, catalogue };
}
