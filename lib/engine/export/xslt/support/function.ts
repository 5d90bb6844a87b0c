import { sequence, tag, type Markup } from '../markup';

/** A function of the support code: its parameters between spaces, and its XPath or its body. */
export type SupportFunction = [parameters: string, body: string | Markup[], about?: string];

/** By their names, which have the prefix `sw` in a stylesheet. */
export type Support = Record<string, SupportFunction>;

export function declarationOf(name: string, [parameters, body, about]: SupportFunction): Markup[] {
  const declared = parameters.split(' ').map((each) => tag('xsl:param', { name: each }));
  const instructions = typeof body === 'string' ? [sequence(body.replace(/\n +/g, '\n'))] : body;
  const declaration = tag('xsl:function', { name: `sw:${name}` }, ...declared, ...instructions);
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
