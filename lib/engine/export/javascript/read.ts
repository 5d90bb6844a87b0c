// The steps of a read, as code: the twin of those in compiler/read.ts.

import { lastOf } from '../../../base/built-ins';
import { type ReadSteps, isPlainName } from '../../compiler/descent';
import type { FieldTerm, Path } from '../../program/term';
import { codeOf, giving } from './flows';
import type { Script } from './script';
import { camelCase, data, dot, quote } from './text';

const listName = (path: Path): string =>
  camelCase(lastOf(path.filter((name) => typeof name === 'string')) ?? 'records');

export const readingAsCode = ({ source }: FieldTerm, script: Script): ReadSteps => ({
  item(cursor, path = []) {
    // A document's cursor is declared already, so only a list's takes this name and value.
    const value = `run.list(${source === undefined ? '' : quote(source)})`;
    return giving(`${script.cursor(cursor, listName(path), value)}.item`);
  },
  member(owner, path) {
    const name = lastOf(path) as string;
    const inputs = `${codeOf(owner)}, ${quote(name)}`;
    const isStraight = isPlainName(name) && name !== '#text';
    const read = isStraight ? `holding(${inputs})${dot(name)}` : `memberOf(${inputs})`;
    const wish = camelCase('read', ...path.slice(-2));
    return giving(`${script.share(wish, `() => ${read}`, 'fields')}()`);
  },
  ofKind: (get, kind) => giving(`ifOfKind(${codeOf(get)}, ${data(kind)})`),
  asList: (get) => giving(`itemsOf(${codeOf(get)})`),
  entriesBut: (get, names) =>
    giving(`entriesBut(${codeOf(get)}, ${script.share('named', `new Set(${data(names)})`)})`),
  halfOf: (entry, half) => giving(`${codeOf(entry)}[${half}]`),
});
