import { hasOwn } from '../../../../base/built-ins';
import { print, type Markup } from '../markup';
import { comparing } from './comparing';
import { allOnValues, declarationOf } from './function';
import { numbers } from './numbers';
import { operatorSupport } from './operators';
import { reading } from './reading';
import { values } from './values';
import { writing } from './writing';

const calledIn = (markups: Markup[]): string[] =>
  markups.flatMap((markup) =>
    [...print(markup).matchAll(/sw:([a-z-]+)\(/g)].map(([, name]) => name!),
  );

/** The declarations of the functions that some markup calls, and of those that they call. */
export function supportFor(markups: Markup[]): Markup[] {
  const all = {
    ...operatorSupport(),
    ...writing,
    ...reading,
    ...comparing,
    ...allOnValues({ ...values, ...numbers }),
  };
  const used = new Map<string, Markup[]>();
  const wanted = new Set(calledIn(markups));
  // The set grows while it is walked.
  for (const name of wanted) {
    if (!hasOwn(all, name)) continue;
    used.set(name, declarationOf(name, all[name]!));
    for (const called of calledIn(used.get(name)!)) wanted.add(called);
  }
  return Object.keys(all).flatMap((name) => used.get(name) ?? []);
}
