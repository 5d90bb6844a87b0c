import { TokenType } from '@csstools/css-tokenizer';
import { findLast } from '../../../base/built-ins';
import { checkLimit } from '../../limits';
import type { Scope } from '../scope';
import { repeatsIn, scopeNestedSelectors, scopeSelectors } from './selectors';
import type { Sheet } from './sheets';
import { atRuleOf, bareName, parseCss, print, statementsOf, trim, withoutBlanks } from './syntax';
import type { Statement, Token } from './syntax';
import { familyOf, scopeDeclaration } from './values';

/** At-rules that only say when the rules inside them apply. */
const CONDITIONAL = /^(media|supports|container|scope|starting-style)$/;

/** Where a statement stands. */
interface Place {
  within: 'sheet' | 'rule' | 'keyframes';
  /** How many selectors the rules around it come to, once their nesting is written out. */
  selectorCount: number;
}

const IN_SHEET: Place = { within: 'sheet', selectorCount: 1 };
const IN_RULE: Place = { within: 'rule', selectorCount: 1 };
const IN_KEYFRAMES: Place = { within: 'keyframes', selectorCount: 1 };

/** Gives a sheet's fonts and keyframes names of their own, as both are page-wide. */
export function claimNames(statements: Statement[], scope: Scope): void {
  for (const statement of statements) {
    const atRule = atRuleOf(statement);
    if (!atRule) continue;
    const inner = statementsOf(statement.block ?? []);
    if (atRule === 'keyframes') scope.ownKeyframes(keyframesName(statement.head));
    else if (atRule === 'font-face') scope.ownFont(faceFamily(inner));
    else claimNames(inner, scope);
  }
}

/** The sheet's text, rewritten so that it reaches nothing outside the drawing. */
export function scopeSheet({ statements, base, conditions }: Sheet, scope: Scope): string {
  function writeAll(list: Statement[], place: Place): string {
    return list.map((statement) => write(statement, place)).join('');
  }

  function write(statement: Statement, place: Place): string {
    const { head, block } = statement;
    const atRule = atRuleOf(statement);
    const inner = statementsOf(block ?? []);
    if (atRule === 'layer') {
      return scopeLayers(head, scope) + (block ? `{${writeAll(inner, place)}}` : ';');
    }
    if (!block) {
      const isDeclaration = !atRule && place.within !== 'sheet';
      return isDeclaration ? scopeDeclaration(head, scope, base) : '';
    }
    if (place.within === 'keyframes') return `${print(head)}{${writeDeclarations(inner)}}`;
    if (!atRule) return writeStyleRule(head, inner, place);
    if (atRule === 'keyframes') return writeKeyframes(head, inner);
    if (atRule === 'font-face') return writeFontFace(inner);
    if (CONDITIONAL.test(atRule))
      return `${scopeCondition(head, scope)}{${writeAll(inner, place)}}`;
    // Any other at-rule, such as @page or @property, would act on the whole page.
    return '';
  }

  function writeStyleRule(head: Token[], inner: Statement[], place: Place): string {
    const selectorCount = place.selectorCount * repeatsIn(head);
    checkLimit('selectors', selectorCount);
    const isNested = place.within === 'rule';
    const selectors = isNested ? scopeNestedSelectors(head, scope) : scopeSelectors(head, scope);
    return `${selectors}{${writeAll(inner, { within: 'rule', selectorCount })}}`;
  }

  function writeKeyframes(head: Token[], frames: Statement[]): string {
    const name = scope.keyframes.get(keyframesName(head));
    return name ? `${head[0]!.text} ${name}{${writeAll(frames, IN_KEYFRAMES)}}` : '';
  }

  function writeFontFace(descriptors: Statement[]): string {
    const family = scope.fonts.get(faceFamily(descriptors));
    const others = descriptors.filter((descriptor) => !isFamily(descriptor));
    return family ? `@font-face{font-family:${family};${writeDeclarations(others)}}` : '';
  }

  function writeDeclarations(list: Statement[]): string {
    const declarations = list.filter(({ block }) => !block);
    return writeAll(declarations, IN_RULE);
  }

  const rules = conditions.reduceRight(
    (inner, head) => `${scopeCondition(parseCss(head), scope)}{${inner}}`,
    writeAll(statements, IN_SHEET),
  );
  // With no `</` in it, the text cannot end a `style` element if the page copies it as HTML.
  return (namespacesIn(statements) + rules).replaceAll('</', '< /');
}

function keyframesName([, ...afterKeyword]: Token[]): string {
  return trim(afterKeyword)[0]?.value ?? '';
}

const isFamily = ({ head }: Statement): boolean => /^font-family$/i.test(head[0]?.value ?? '');

function faceFamily(descriptors: Statement[]): string {
  const [, ...afterName] = findLast(descriptors, isFamily)?.head ?? [];
  const [, ...afterColon] = trim(afterName);
  return familyOf(afterColon);
}

/** These count only at the very top of a sheet. */
function namespacesIn(statements: Statement[]): string {
  return statements
    .filter((statement) => atRuleOf(statement) === 'namespace' && !statement.block)
    .map(({ head }) => `${print(head)};`)
    .join('');
}

/** The names of cascade layers are page-wide too. */
function scopeLayers(head: Token[], { marker }: Scope): string {
  return print(head, ({ type, text }) =>
    type === TokenType.Ident ? `${marker}-${text}` : undefined,
  );
}

const ALWAYS = '(min-width:0)';
const NEVER = '(max-width:0)';

/** On a page with no dark scheme, the drawing is told that the system is light. */
function scopeCondition(head: Token[], scope: Scope): string {
  if (scope.followsSystem) return print(head);
  return print(head, ({ inside = [] }) => {
    const [feature, , scheme] = withoutBlanks(inside);
    if (!scheme || bareName(feature!) !== 'prefers-color-scheme') return undefined;
    return bareName(scheme) === 'dark' ? NEVER : ALWAYS;
  });
}
