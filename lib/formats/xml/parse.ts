import { SvgWireError } from '../../core/errors';
import { checkCount, checkDepth, limits, tooLarge } from '../limits';
import { placeAt } from '../place';
import { quoted } from '../text';
import { Entities, forbidden } from './entities';
import { instanceNamespace, splitName, xmlNamespace } from './names';
import type { Scope, Tag } from './tag';

const forms = {
  text: /[^<]+/y,
  opening: /<([:A-Z_a-z\xC0-\uFFFD][-.:\w\xB7-\uFFFD]*)/y,
  attribute: /\s+([:A-Z_a-z\xC0-\uFFFD][-.:\w\xB7-\uFFFD]*)\s*=\s*("[^<"]*"|'[^<']*')/y,
  end: /\s*(\/?)>/y,
  closing: /<\/([^\s<>]+)\s*>/y,
  cdata: /<!\[CDATA\[([^]*?)\]\]>/y,
  remark: /<!--[^]*?-->|<\?[^]*?\?>/y,
  /** A DOCTYPE up to its `[`, or a declaration, a parameter entity or the end after that. */
  declaration: /<![A-Z][^"'>[]*(?:(?:"[^"]*"|'[^']*')[^"'>[]*){0,999}[>[]|%[^\s;]+;|\]\s*>/y,
  space: /\s+/y,
};

/** Parses XML with its namespaces, and gives the root element. */
export function parseXml(xml: string): Tag {
  if (xml.length > limits.xml) throw tooLarge('The length of the XML', limits.xml, 'Split it.');
  checkCount(xml, /<[^/]|=\s*["']/g, 'elements and attributes');
  const entities = new Entities((reference, cause) => {
    start = Math.max(start, xml.indexOf(reference, start));
    return fail(cause);
  });
  let at = 0;
  let start = xml.search(forbidden);
  if (start >= 0) fail(`XML forbids the character ${quoted([xml[start]])}. Remove it`);

  function fail(cause: string): never {
    const place = placeAt(xml, start);
    const message = `Bad XML at line ${place.line}, column ${place.column}: ${cause}.`;
    throw new SvgWireError('bad-xml', message, place);
  }

  function expected(what: string): never {
    const found = xml.slice(at, at + 20);
    const cut = 'The file seems to be cut short';
    return fail(`Expected ${what}${found ? ` but found ${quoted([found])}` : `. ${cut}`}`);
  }

  function take(form: RegExp): RegExpExecArray | null {
    start = form.lastIndex = at;
    const taken = form.exec(xml);
    if (taken) at = form.lastIndex;
    return taken;
  }

  function newTag(spelled: string, scope: Scope, mark = '', text = ''): Tag {
    const [prefix, name] = splitName(spelled);
    // The default namespace does not reach attributes.
    const namespace = ((prefix || !mark) && scope[prefix]) || '';
    return { name: mark + name, prefix, namespace, scope, children: [], text, start, after: 0 };
  }

  function opening(spelled: string, outer: Scope): Tag {
    let scope = outer;
    const attributes = new Map<string, string>();
    for (let taken; (taken = take(forms.attribute));) {
      const name = taken[1]!;
      const text = entities.expand(taken[2]!.slice(1, -1).replace(/\r\n|[\t\n\r]/g, ' '));
      if (attributes.has(name)) fail(`The attribute ${quoted([name])} comes twice. Remove one`);
      attributes.set(name, text);
      if (!isDeclaration(name)) continue;
      if (scope === outer) scope = Object.create(outer) as Scope;
      scope[name.slice('xmlns:'.length)] = text;
    }
    const tag = newTag(spelled, scope);
    for (const [name, text] of attributes) {
      const attribute = newTag(name, scope, '@', text);
      if (attribute.namespace === instanceNamespace) (tag.xsi ??= {})[splitName(name)[1]] = text;
      else if (!isDeclaration(name)) tag.children.push(attribute);
    }
    return tag;
  }

  function element(outer: Scope, depth: number): Tag | undefined {
    const spelled = take(forms.opening)?.[1];
    if (!spelled) return undefined;
    checkDepth(depth);
    const tag = opening(spelled, outer);
    const [, empty] = take(forms.end) ?? expected('">" or an attribute such as a="b"');
    if (empty) return tag;
    for (let taken; ;) {
      if ((taken = take(forms.text))) tag.text += entities.expand(lineFeeds(taken[0]));
      if (take(forms.closing)?.[1] === spelled) return tag;
      // Another element's end tag is put back, to be shown as what was found.
      at = start;
      const child = element(tag.scope, depth + 1);
      if (child) {
        child.after = tag.text.length;
        tag.children.push(child);
      } else if ((taken = take(forms.cdata))) tag.text += lineFeeds(taken[1]!);
      else if (!take(forms.remark)) expected(quoted([`</${spelled}>`]));
    }
  }

  // Blank lines often precede a pasted `<?xml`, which XML forbids. It passes as a remark.
  const skipRemarks = (): void => {
    while (take(forms.space) || take(forms.remark));
  };
  skipRemarks();
  for (let taken; (taken = take(forms.declaration)); skipRemarks()) {
    entities.declare(lineFeeds(taken[0]));
  }
  const scope = Object.setPrototypeOf({ xml: xmlNamespace, xsi: instanceNamespace }, null) as Scope;
  const root = element(scope, 0) ?? expected('an element');
  skipRemarks();
  return at < xml.length ? expected('nothing after the root element') : root;
}

const lineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');
const isDeclaration = (name: string): boolean => /^xmlns(:|$)/.test(name);
