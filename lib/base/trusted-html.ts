// Under `require-trusted-types-for 'script'`, a browser parses only markup that a named policy has
// passed. The library has one policy, `svgwire`, and never hands it to the page.

import { SvgWireError } from './errors';

interface Policy {
  createHTML(markup: string): unknown;
}

interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
}

const unchanged: Policy = { createHTML: (markup) => markup };

let policy: Policy | undefined;

/**
 * Markup in the form that `innerHTML` and `DOMParser` accept on any page. It is not sanitised
 * here: pass only the library's own constant text, or parse the result in a document with no window.
 */
export function trustedHtml(markup: string): string {
  policy ??= createPolicy();
  // TypeScript's DOM types know no TrustedHTML, and ask for a string in its place.
  return policy.createHTML(markup) as string;
}

function createPolicy(): Policy {
  const { trustedTypes } = globalThis as { trustedTypes?: PolicyFactory };
  try {
    return trustedTypes?.createPolicy('svgwire', unchanged) ?? unchanged;
  } catch (cause) {
    // A page may restrict the names of policies without requiring that one is used.
    if (acceptsPlainText()) return unchanged;
    const message =
      'The page’s content security policy refuses the Trusted Types policy “svgwire”. Add ' +
      "svgwire to its trusted-types, and 'allow-duplicates' if the page loads svgwire twice.";
    throw new SvgWireError('policy-refused', message, {}, cause);
  }
}

function acceptsPlainText(): boolean {
  try {
    new DOMParser().parseFromString('<p></p>', 'text/html');
    return true;
  } catch {
    return false;
  }
}
