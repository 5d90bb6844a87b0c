// The built-in operators for a page that fetches code on demand. It starts with the folder
// `everyday`, and each other folder of operators is a part. The index below lets a formula be
// checked, and a misspelt name be corrected, with no part at hand.

import { Part } from '../../base/on-demand';
import { rareSectionsPart } from '../formatter/rare-sections-part.auto';
import { datesPart } from '../values/dates-part.auto';
import { type BuiltIns, builtInsOf } from './catalogue';
import type { Definition } from './definition';
import { arithmetic } from './everyday/arithmetic';
import { choices } from './everyday/choices';
import { logic } from './everyday/logic';
import { text } from './everyday/text';
import { totals } from './everyday/totals';
import { writtenLists } from './everyday/written-lists';
import { wrapperPart } from './from-feature-part.auto';
import { functionNameOf } from './type-names';

class OperatorPart extends Part<{ operators: Record<string, Definition> }> {
  /** For each operator, its type and then its other names. */
  readonly names: string[][];

  /** In the `index`, spaces part the operators and slashes the names of one. */
  constructor(importer: () => Promise<{ operators: Record<string, Definition> }>, index: string) {
    super('operators', importer);
    this.names = index.split(/\s+/).map((names) => names.split('/'));
  }
}

/** Gives a module once a part that it needs has come too. */
async function withPart<Module>(module: Promise<Module>, part: Part<unknown>): Promise<Module> {
  const [content] = await Promise.all([module, part.fetch()]);
  return content;
}

export const operatorParts = [
  new OperatorPart(() => import('./tables/operators'), 'tier interpolate'),
  new OperatorPart(
    () => import('./math/operators'),
    `exp ln log/log10 pi sin cos tan asin acos atan atan2 radians degrees
    median stdev/stdevS stdevP
    payment/pmt presentValue/pv futureValue/fv periods/nper rate`,
  ),
  new OperatorPart(
    // A pattern can come from data, when it is too late to wait.
    () => withPart(import('./text/operators'), rareSectionsPart),
    `split proper trimAll repeat/rept padStart/pad/padLeft padEnd/padRight
    replace/substitute replaceNth replaceAt
    match/matches/regexMatch extract/regexExtract regexReplace find search
    character/char/unichar toBase64/base64/base64Encode fromBase64/base64Decode uuid
    formatNumber/format toText/text/string`,
  ),
  new OperatorPart(
    () => withPart(import('./dates/operators'), datesPart),
    `parseDate/dateParse formatDate/dateFormat date time dateAdd addMonths/edate endOfMonth/eomonth
    dateDifference/dateDiff/dateDif days year month day hour minute second weekday
    today now toZone/toTimeZone/convertZone toEpoch/epoch fromEpoch`,
  ),
  new OperatorPart(
    () => import('./lists/operators'),
    `join first last itemAt sumIf countIf sumProduct sequence
    filter sort distinct/unique group/groupBy index/position all orEmpty each
    zip cross lookup/xlookup`,
  ),
];

/** Fetches every operator, and all that one may need when it runs. */
export function fetchOperators(): Promise<unknown> {
  return Promise.all([...operatorParts, wrapperPart].map((part) => part.fetch()));
}

const everyday = builtInsOf(choices, arithmetic, logic, text, totals, writtenLists);

export const builtInsOnDemand: BuiltIns = {
  names: () => [...everyday.names(), ...operatorParts.flatMap(({ names }) => names)],
  get(type) {
    const part = operatorParts.find(({ names }) => names.some(([own]) => own === type));
    return part ? part.get(functionNameOf(type)).operators[type] : everyday.get(type);
  },
};
