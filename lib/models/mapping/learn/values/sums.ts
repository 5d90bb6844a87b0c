// The ways in which people combine numbers, each in floating point and as a term.

import type { Term } from '../../../../engine/program/term';
import { call } from '../terms';

export const signs = {
  multiply: (a: number, b: number) => a * b,
  add: (a: number, b: number) => a + b,
  subtract: (a: number, b: number) => a - b,
  divide: (a: number, b: number) => a / b,
};

export const triples: [(a: number, b: number, c: number) => number, (...terms: Term[]) => Term][] =
  [
    [(a, b, c) => a * b + c, (a, b, c) => call('add', call('multiply', a, b), c)],
    [(a, b, c) => a * b - c, (a, b, c) => call('subtract', call('multiply', a, b), c)],
    [(a, b, c) => a * b * c, (a, b, c) => call('multiply', call('multiply', a, b), c)],
    [(a, b, c) => a + b + c, (a, b, c) => call('add', call('add', a, b), c)],
    [(a, b, c) => a + b - c, (a, b, c) => call('subtract', call('add', a, b), c)],
    [(a, b, c) => a - b - c, (a, b, c) => call('subtract', call('subtract', a, b), c)],
    [(a, b, c) => (a + b) * c, (a, b, c) => call('multiply', call('add', a, b), c)],
    [(a, b, c) => (a - b) * c, (a, b, c) => call('multiply', call('subtract', a, b), c)],
    [
      (a, b, c) => a * b * (1 - c),
      (a, b, c) => call('multiply', call('multiply', a, b), call('subtract', 1, c)),
    ],
  ];

/** A number and a rate. */
export const rates: [(a: number, b: number) => number, (a: Term, b: Term) => Term][] = [
  [(a, b) => a * (1 + b), (a, b) => call('multiply', a, call('add', 1, b))],
  [(a, b) => a * (1 - b), (a, b) => call('multiply', a, call('subtract', 1, b))],
  [(a, b) => a * (1 + b / 100), (a, b) => call('multiply', a, call('add', 1, call('percent', b)))],
  [
    (a, b) => a * (1 - b / 100),
    (a, b) => call('multiply', a, call('subtract', 1, call('percent', b))),
  ],
];
