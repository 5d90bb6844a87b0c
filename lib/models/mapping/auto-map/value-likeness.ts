import { type Profile, isNumeric } from './value-profile';

export interface ValueLikeness {
  /** From 0 to 1. */
  score: number;
  /** The share of one field's values that the other has too, where that can be no accident. */
  shared: number;
  /** Whether there are enough values to go by without any name. */
  isAmple: boolean;
  /** Whether the two hold different things altogether, such as dates and web addresses. */
  isClash: boolean;
}

const fewestValues = 3;
/** Anything may be written in these forms, so they rule out no other. */
const looseForms = ['texts', 'codes'];

/** 1 for no distance, and a half at `half`. */
const nearness = (distance: number, half: number): number => 0.5 ** (Math.abs(distance) / half);

/** The mean distance between the quartiles of two ordered lists. */
function distanceOf(one: number[], other: number[]): number {
  const at = (list: number[], share: number): number => list[Math.floor(share * list.length)]!;
  const gaps = [0.25, 0.5, 0.75].map((share) => Math.abs(at(one, share) - at(other, share)));
  return gaps.reduce((sum, gap) => sum + gap) / gaps.length;
}

function cosine(one: Map<string, number>, other: Map<string, number>): number {
  let sum = 0;
  for (const [piece, weight] of one) sum += weight * (other.get(piece) ?? 0);
  return sum;
}

/** Small numbers and yes or no are the same in any two tables. */
function sharedValues(one: Profile, other: Profile): number {
  if (one.form === 'yes or no') return 0;
  const isRare = (value: string): boolean => !/^[-\d.]{0,4}$/.test(value);
  const common = [...one.distinct].filter((value) => other.distinct.has(value) && isRare(value));
  return common.length / Math.max(2, Math.min(one.distinct.size, other.distinct.size));
}

const variety = ({ distinct, count }: Profile): number => distinct.size / count;

function numberLikeness(one: Profile, other: Profile): number {
  const size = nearness(distanceOf(one.magnitudes, other.magnitudes), 1.2);
  const decimals = 1 - Math.abs(one.fractions - other.fractions);
  const isOneYears = (one.form === 'years') !== (other.form === 'years');
  return (0.2 + 0.8 * size) * (0.7 + 0.3 * decimals) * (isOneYears ? 0.5 : 0.95);
}

function textLikeness(one: Profile, other: Profile): number {
  const length = nearness(distanceOf(one.lengths, other.lengths), 1.1);
  const gaps = one.characters.map((share, at) => Math.abs(share - other.characters[at]!));
  const characters = 1 - gaps.reduce((sum, gap) => sum + gap) / 2;
  const repeats = 1 - 0.3 * Math.abs(variety(one) - variety(other));
  const looks = (0.15 + 0.85 * length) * (0.3 + 0.7 * characters) * repeats;
  return 0.85 * looks + 0.15 * cosine(one.pieces, other.pieces);
}

function formLikeness(one: Profile, other: Profile): number {
  if (isNumeric(one.form) && isNumeric(other.form)) return numberLikeness(one, other);
  const looks = textLikeness(one, other);
  if (one.form !== other.form) return 0.5 * looks;
  return looseForms.includes(one.form) ? looks : 0.7 + 0.3 * looks;
}

export function valueLikeness(one: Profile, other: Profile): ValueLikeness {
  const shared = sharedValues(one, other);
  const looks = formLikeness(one, other);
  const isAmple = Math.min(one.count, other.count) >= fewestValues;
  return {
    score: looks + (1 - looks) * Math.sqrt(shared),
    shared,
    isAmple,
    isClash:
      one.form !== other.form && looks < 0.3 && !(isNumeric(one.form) && isNumeric(other.form)),
  };
}
