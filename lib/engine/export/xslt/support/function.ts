import { sequence, tag, type Markup } from '../markup';

/** A function of the support code: its parameters between spaces, and its XPath or its body. */
export type SupportFunction = [
  parameters: string,
  body: string | Markup[],
  about?: string,
  types?: Types,
];

/** The type of each parameter, and of the result. */
interface Types {
  takes?: string;
  gives?: string;
}

const ONE = 'item()?';

/** By their names, which have the prefix `sw` in a stylesheet. */
export type Support = Record<string, SupportFunction>;

const typed = ([parameters, body, about]: SupportFunction, types: Types): SupportFunction => [
  parameters,
  body,
  about,
  types,
];

const allTyped = (support: Support, types: Types): Support =>
  Object.fromEntries(Object.entries(support).map(([name, each]) => [name, typed(each, types)]));

// These declare that functions take or give single values. Saxon then works those out at once,
// which is much faster than keeping each as a sequence that may be asked for later.
export const onValues = (given: SupportFunction): SupportFunction =>
  typed(given, { takes: ONE, gives: ONE });
export const allOnValues = (support: Support): Support =>
  allTyped(support, { takes: ONE, gives: ONE });
export const givingValues = (support: Support): Support => allTyped(support, { gives: ONE });

export function declarationOf(
  name: string,
  [parameters, body, about, { takes, gives } = {}]: SupportFunction,
): Markup[] {
  const declared = parameters.split(' ').map((each) => tag('xsl:param', { name: each, as: takes }));
  const instructions = typeof body === 'string' ? [sequence(body.replace(/\n +/g, '\n'))] : body;
  const declaration = tag(
    'xsl:function',
    { name: `sw:${name}`, as: gives },
    ...declared,
    ...instructions,
  );
  return about ? [{ comment: about }, declaration] : [declaration];
}

/** A body that starts from `first`, and takes in each of `$values` by `next`, as `$so-far` and `.`. */
export const folding = (first: string, next: string): Markup[] => [
  tag(
    'xsl:iterate',
    { select: '$values' },
    tag('xsl:param', { name: 'so-far', select: first }),
    tag('xsl:on-completion', { select: '$so-far' }),
    tag('xsl:next-iteration', {}, tag('xsl:with-param', { name: 'so-far', select: next })),
  ),
];
