/** The kinds of value that tell the branches of a union apart. */
export const valueKinds = ['text', 'number', 'boolean', 'object', 'list'] as const;

export type ValueKind = (typeof valueKinds)[number];
