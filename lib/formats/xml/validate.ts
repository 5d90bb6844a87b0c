import { scaledText, toScaled } from '../exact-number';
import type { LeafKind, LeafType, Member } from '../schema';
import { quoted } from '../text';

const zone = '(Z|[+-]\\d\\d:\\d\\d)?$';
const day = '^-?\\d{4,}-\\d\\d-\\d\\d';
const clock = '\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?';
const spellings: Partial<Record<LeafKind, string>> = {
  number: '^[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?$',
  integer: '^[-+]?\\d+$',
  boolean: '^(true|false|1|0)$',
  date: day + zone,
  datetime: `${day}T${clock}${zone}`,
  time: `^${clock}${zone}`,
};

/** The same value as XSD spells it: no exponent, no fraction on an integer, seconds on a time. */
export function xsdSpelling(text: string, kind: LeafKind): string {
  if (kind === 'datetime' || kind === 'time')
    return text.replace(/((?:^|T)\d\d:\d\d)(?!:)/, '$1:00');
  if (kind !== 'number' && kind !== 'integer') return text;
  const plain = /^-?\d+(\.\d+)?e[-+]?\d{1,3}$/i.test(text) ? scaledText(toScaled(text)) : text;
  return kind === 'integer' ? plain.replace(/\.0+$/, '') : plain;
}

/** Why an XSD would refuse a leaf's text, if it would. */
export function leafFault(text: string, type: LeafType, { fixed }: Member): string | undefined {
  const { kind, min = -Infinity, max = Infinity } = type;
  const numeric = kind === 'number' || kind === 'integer';
  const is = (allowed: unknown): boolean =>
    numeric ? Number(allowed) === Number(text) : String(allowed) === text;
  const allowed = fixed === undefined ? type.enum : [fixed];
  const spelling = spellings[kind];
  let wanted;
  if (spelling && !text.match(spelling)) wanted = `a valid ${kind}`;
  else if (allowed && !allowed.some(is)) wanted = `one of ${quoted(allowed)}`;
  else if (type.min !== undefined || type.max !== undefined) {
    const size = numeric ? Number(text) : [...text].length;
    const unit = numeric ? '' : ' characters';
    if (size < min) wanted = `at least ${min}${unit}`;
    if (size > max) wanted = `at most ${max}${unit}`;
  }
  return wanted && `is ${quoted([text])}, but its XSD asks for ${wanted}`;
}

/** Why an XSD would refuse these members side by side, if it would. */
export function choiceFault(written: Member[]): string | undefined {
  const taken = new Map<number, Member>();
  for (const member of written) {
    if (!member.choice) continue;
    const [choice, branch] = member.choice;
    const rival = taken.get(choice) ?? member;
    if (rival.choice![1] !== branch) {
      return `has ${quoted([rival.name])} and ${quoted([member.name])}, but its XSD allows only one`;
    }
    taken.set(choice, member);
  }
  return undefined;
}
