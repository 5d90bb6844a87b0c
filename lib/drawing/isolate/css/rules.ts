import { TokenType } from '@csstools/css-tokenizer';
import { findLast } from '../../../base/built-ins';
import { checkLimit } from '../../limits';
import type { Scope } from '../scope';
import { repeatsIn, scopeSelectors } from './selectors';
import type { Sheet } from './sheets';
import { atRuleOf, bareName, isBlank, parseCss, print, statementsOf, trim } from './syntax';
import type { Part, Statement } from './syntax';
import { familyOf, scopeDeclaration, scopeValue } from './values';

/** At-rules that only say when the rules inside them apply. */
const CONDITIONAL = /^(media|supports|container|scope|starting-style)$/;

type Level = 'sheet' | 'rule' | 'keyframes';

/** Gives the sheet's fonts and keyframes names of their own, as both are page-wide. */
export function claimNames(statements: Statement[], scope: Scope): void {
  for (const statement of statements) {
    const kind = atRuleOf(statement);
    if (!kind) continue;
    const inner = statementsOf(statement.block ?? []);
    if (kind === 'keyframes') {
      scope.claim(scope.keyframes, trim(statement.head.slice(1))[0]?.value ?? '');
    } else if (kind === 'font-face') scope.claim(scope.fonts, faceFamily(inner));
    else claimNames(inner, scope);
  }
}

const isFamily = ({ head }: Statement): boolean => /^font-family$/i.test(head[0]?.value ?? '');

function faceFamily(descriptors: Statement[]): string {
  return familyOf(trim(findLast(descriptors, isFamily)?.head.slice(1) ?? []).slice(1));
}

/** The sheet's text, rewritten so that it reaches nothing outside the drawing. */
export function scopeSheet({ statements, base, conditions }: Sheet, scope: Scope): string {
  /** `around` is the number of selectors that a rule here is nested in, written out. */
  const write = (list: Statement[], level: Level, around = 1): string =>
    list.map((statement) => writeOne(statement, level, around)).join('');

  function writeOne(statement: Statement, level: Level, around: number): string {
    const { head, block } = statement;
    const kind = atRuleOf(statement);
    const inner = statementsOf(block ?? []);
    if (kind === 'layer')
      return layer(head, scope) + (block ? `{${write(inner, level, around)}}` : ';');
    if (!block) return level === 'sheet' || kind ? '' : scopeDeclaration(head, scope, base);
    if (level === 'keyframes') return `${print(head)}{${declarations(inner)}}`;
    if (!kind) {
      const selectors = around * repeatsIn(head);
      checkLimit('selectors', selectors);
      return `${scopeSelectors(head, scope, level === 'rule')}{${write(inner, 'rule', selectors)}}`;
    }
    if (CONDITIONAL.test(kind)) return `${condition(head, scope)}{${write(inner, level, around)}}`;
    if (kind === 'keyframes') {
      const name = scope.keyframes.get(trim(head.slice(1))[0]?.value ?? '');
      return name ? `${head[0]?.text} ${name}{${write(inner, 'keyframes')}}` : '';
    }
    const family = kind === 'font-face' && scope.fonts.get(faceFamily(inner));
    // Any other at-rule, such as @page or @property, would act on the whole page.
    if (!family) return '';
    const descriptors = inner.filter((each) => !isFamily(each));
    return `@font-face{font-family:${family};${declarations(descriptors)}}`;
  }

  const declarations = (list: Statement[]): string =>
    write(
      list.filter(({ block }) => !block),
      'rule',
    );

  const namespaces = statements.filter((each) => atRuleOf(each) === 'namespace' && !each.block);
  const rules = conditions.reduceRight(
    (inner, head) => `${condition(parseCss(head), scope)}{${inner}}`,
    write(statements, 'sheet'),
  );
  const css = namespaces.map(({ head }) => `${print(head)};`).join('') + rules;
  return css.replaceAll('</', '< /');
}

/** The text of a `style` attribute, rewritten as a sheet's declarations are. */
export function scopeStyle(style: string, scope: Scope, base: string): string {
  const statements = statementsOf(parseCss(style));
  return statements.map(({ head }) => scopeDeclaration(head, scope, base)).join('');
}

export function scopeAttribute(value: string, scope: Scope, base: string): string {
  return scopeValue(parseCss(value), scope, base).trim();
}

function layer(head: Part[], { marker }: Scope): string {
  return print(head, (part) =>
    part.type === TokenType.Ident ? `${marker}-${part.text}` : undefined,
  );
}

/** On a page with no dark scheme, the drawing is told that the system is light. */
function condition(head: Part[], scope: Scope): string {
  return print(head, ({ inside }) => {
    const [feature, , asked] = inside?.filter((part) => !isBlank(part)) ?? [];
    if (!asked || bareName(feature!) !== 'prefers-color-scheme' || scope.followsSystem)
      return undefined;
    return bareName(asked) === 'dark' ? '(max-width:0)' : '(min-width:0)';
  });
}
