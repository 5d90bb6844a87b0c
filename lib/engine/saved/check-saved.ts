import { SvgWireError, messageOf } from '../../base/errors';
import { checkSchema } from '../../formats/schema/check-schema';
import { type Check, isText, listOf } from '../../formats/schema/checks';
import { measureJson } from '../../formats/json/measure';
import { type Members, isMembers } from '../../formats/values/value';
import { limits } from '../limits';
import type { Catalogue } from '../operators/catalogue';
import { hasPort, portNumber } from '../operators/definition';
import { type End, type SavedMapping, endKey } from './saved';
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

function fail(cause: string): never {
  const message = `The mapping is damaged: ${cause}. Restore it from a copy, or mend that part.`;
  throw new SvgWireError('bad-mapping', message);
}

function listAt(saved: Members, name: string): [item: Members, place: string][] {
  const list = name === 'target' ? [saved.target] : saved[name];
  if (!Array.isArray(list)) return fail(`"${name}" is not a list`);
  return [...list].map((item, at) => {
    const place = name === 'target' ? name : `${name}[${at}]`;
    return isMembers(item) ? [item, place] : fail(`${place} is not an object`);
  });
}

/** A level of a schema takes several of JSON. */
export const measureMapping = (text: string): void => measureJson(text, 8);

/** Makes sure that this is a mapping of a known version, and no more. */
export function openSaved(input: unknown): Members {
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
  if (typeof saved.version === 'number' && saved.version > 1) {
    const message = `The mapping is of a newer version (${saved.version}) than 1. Update svgwire.`;
    throw new SvgWireError('newer-version', message);
  }
  return saved.version === 1 ? saved : fail('it has no known version');
}

/** Checks the form of a saved mapping. A connector whose node is gone is broken, not damaged. */
export function checkSaved(input: unknown, catalogue: Catalogue): SavedMapping {
  const saved = openSaved(input);
  /** The list that each id is in, or an operator's type. */
  const kinds = new Map<unknown, string>();
  const names = new Set<unknown>();

  for (const list of ['sources', 'target', 'operators']) {
    for (const [box, place] of listAt(saved, list)) {
      const check = (keys: string, passes: Check): void => {
        const key = keys.split(' ').find((each) => box[each] !== undefined && !passes(box[each]));
        if (key) fail(`${place}.${key} is not valid`);
      };
      if (!isText(box.id) || kinds.has(box.id)) fail(`${place} has no id of its own`);
      check('x y width height', Number.isFinite);
      kinds.set(box.id, list);
      if (list !== 'operators') {
        const taken = list === 'sources' && names.size === names.add(box.name).size;
        if (!isText(box.name) || taken) fail(`${place} has no name of its own`);
        check('expanded collapsed extras', listOf(isPath));
        check('schema', (schema) => !!checkSchema(schema));
        continue;
      }
      const type = isText(box.type) ? (box.type as string) : fail(`${place} has no type`);
      catalogue.checkFeatureOf(type);
      const definition =
        catalogue.get(type) ?? fail(`${place} is "${type}", which is no operator here`);
      kinds.set(box.id, type);
      const isSetting = ([name, value]: [string, unknown]): boolean =>
        portNumber(definition, name) >= 0 && isLiteral(value);
      check('settings', (all) => isMembers(all) && Object.entries(all).every(isSetting));
    }
  }
  if (names.size === 0) fail('it has no source');

  const isEnd = (end: unknown, container: string): boolean => {
    if (!isMembers(end)) return false;
    const kind = kinds.get(end.operator) ?? '';
    if ('path' in end) return kind === container && isPath(end.path);
    return hasPort(catalogue.get(kind), end.port as number, container === 'sources');
  };
  const taken = new Set<string>();
  for (const [{ from, to }, place] of listAt(saved, 'connectors')) {
    if (!isEnd(from, 'sources')) fail(`${place}.from is not an output`);
    if (!isEnd(to, 'target')) fail(`${place}.to is not an input`);
    if (taken.size === taken.add(endKey(to as unknown as End)).size) {
      fail(`${place} goes to an input that already has a connector`);
    }
  }
  return saved as unknown as SavedMapping;
}
