import type { Flow } from '../../program/flow';
import type { RunOptions } from '../../options';
import type { Program, Scope } from '../../program/scope';
import type { CallTerm } from '../../program/term';
import type { Definition } from '../definition';

export function uuid({ random }: RunOptions): string {
  const bytes = new Uint8Array(16);
  if (random) bytes.set(bytes.map(() => random() * 256));
  else crypto.getRandomValues(bytes);
  // Version 4, in the variant of RFC 9562.
  bytes[6] = 0x40 | (bytes[6]! & 0x0f);
  bytes[8] = 0x80 | (bytes[8]! & 0x3f);
  const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** The id that a box last gave, and the latest move of the loops around it at that time. */
interface Given {
  id?: string;
  stamp?: number;
}

const givenByBox = /* @__PURE__ */ new WeakMap<Program, Map<string, Given>>();

function givenBy({ id }: CallTerm, { program, bound }: Scope): Given {
  if (id === undefined) return {};
  if (!givenByBox.has(program)) givenByBox.set(program, new Map());
  const boxes = givenByBox.get(program)!;
  const key = `${bound.size} ${id}`;
  if (!boxes.has(key)) boxes.set(key, {});
  return boxes.get(key)!;
}

/** One box has one value for each item of the loops around it, however many targets it feeds. */
function buildUuid(term: CallTerm, scope: Scope): Flow {
  const { program, bound } = scope;
  const given = givenBy(term, scope);
  const cursors = [program.run, ...bound];
  program.reads.push(...bound);
  return scope.combine(term, [], () => {
    const stamp = Math.max(...cursors.map((cursor) => cursor.stamp));
    if (given.stamp !== stamp) Object.assign(given, { stamp, id: uuid(program.options) });
    return given.id;
  });
}

export const ids = {
  uuid: { inputs: '', output: 'text', build: buildUuid },
} satisfies Record<string, Definition>;
