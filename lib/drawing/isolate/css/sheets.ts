import { TokenType } from '@csstools/css-tokenizer';
import { decodeServed } from '../../../base/decode';
import type { Resources } from '../resources';
import type { SheetSource } from '../sheet-sources';
import { atRuleOf, bareName, parseCss, print, statementsOf, urlOf, withoutBlanks } from './syntax';
import type { Statement, Token } from './syntax';

export interface Sheet {
  statements: Statement[];
  /** What its addresses are relative to. */
  base: string;
  /** The heads of the rules that it applies under, such as `@media print`, outermost first. */
  conditions: string[];
}

/** How a sheet was reached. */
interface Route {
  conditions: string[];
  /** The addresses of the sheets that led to it. One that imports any of them is in a circle. */
  importers: string[];
}

/** A stylesheet and all that it imports, in the order of the cascade. */
export function readSheets(source: SheetSource, resources: Resources): Promise<Sheet[]> {
  async function fromText(css: string, base: string, route: Route): Promise<Sheet[]> {
    const { conditions, importers } = route;
    const statements = statementsOf(parseCss(css, resources.tally));
    const imports = statements
      .filter((statement) => atRuleOf(statement) === 'import')
      .map(({ head }) => {
        const [, target, ...rest] = withoutBlanks(head);
        const url = target && resources.resolve(urlOf(target) ?? target.value, base);
        if (!url || importers.includes(url)) return [];
        return fromAddress(url, { conditions: [...conditions, ...conditionsOf(rest)], importers });
      });
    const imported = await Promise.all(imports);
    return [...imported.flat(), { statements, base, conditions }];
  }

  async function fromAddress(address: string, { conditions, importers }: Route): Promise<Sheet[]> {
    const route = { conditions, importers: [...importers, address] };
    const sheets = await resources.load(address, ({ bytes, charset, url }) =>
      fromText(decodeServed(bytes, charset), url, route),
    );
    return sheets ?? [];
  }

  const route = { conditions: source.media ? [mediaRule(source.media)] : [], importers: [] };
  return 'url' in source
    ? fromAddress(source.url, route)
    : fromText(source.css, source.base, route);
}

/** The query ends at the first brace or semicolon, so that it cannot bring rules of its own. */
function mediaRule(query: string): string {
  const [first] = statementsOf(parseCss(query));
  return `@media ${print(first?.head ?? [])}`;
}

/** The rules that stand for what follows the address in an `@import`. */
function conditionsOf(tokens: Token[]): string[] {
  const conditions: string[] = [];
  const query: string[] = [];
  for (const token of tokens) {
    const name = token.type === TokenType.String ? '' : bareName(token);
    if (name === 'layer') conditions.push('@layer');
    else if (name === 'supports') conditions.push(`@supports (${print(token.inside ?? [])})`);
    else query.push(print([token]));
  }
  if (query.length > 0) conditions.push(`@media ${query.join(' ')}`);
  return conditions;
}
