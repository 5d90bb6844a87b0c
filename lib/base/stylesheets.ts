// The ways to give a page CSS. A content security policy such as `style-src 'self'` refuses a
// `style` element, but not what a script does through the CSS object model.

/** What a stylesheet applies to. */
export type StyleRoot = Document | ShadowRoot;

/** Takes a stylesheet away again. */
export type RemoveSheet = () => void;

const verdicts = new WeakMap<Document, boolean>();

/** Tries once for each page. A policy that refuses reports the attempt. */
export function allowsStyleElements(page: Document): boolean {
  if (!verdicts.has(page)) {
    const trial = page.documentElement.appendChild(page.createElement('style'));
    // In a document with no window there is no policy, and no sheet either.
    verdicts.set(page, Boolean(trial.sheet) || !page.defaultView);
    trial.remove();
  }
  return verdicts.get(page)!;
}

/** Adds a sheet after all the others. Gives nothing before Safari 16.4 and Firefox 101. */
export function adoptSheet(root: StyleRoot, css: string): RemoveSheet | undefined {
  if (!root.adoptedStyleSheets) return undefined;
  const { defaultView } = root.ownerDocument ?? root;
  const sheet = new defaultView!.CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}

/** The rules of a sheet, or nothing for one from another origin, which cannot be read. */
export function rulesOf(sheet: CSSStyleSheet): CSSRule[] | undefined {
  try {
    return [...sheet.cssRules];
  } catch {
    return undefined;
  }
}

/** Writes CSS into one of the page's own sheets. Gives nothing if no sheet can take it. */
export function joinPageSheet(
  root: StyleRoot,
  css: string,
  place: 'first' | 'last',
): RemoveSheet | undefined {
  const sheets = [...root.styleSheets].filter(takesRules);
  const sheet = place === 'first' ? sheets.shift() : sheets.pop();
  if (!sheet) return undefined;
  const index = place === 'first' ? afterImports(sheet) : sheet.cssRules.length;
  // `insertRule` takes a single rule, so one that always applies is put around them all.
  sheet.insertRule(`@media all{${css}}`, index);
  const rule = sheet.cssRules[index]!;
  return () => {
    const present = [...sheet.cssRules].indexOf(rule);
    if (present >= 0) sheet.deleteRule(present);
  };
}

function takesRules(sheet: CSSStyleSheet): boolean {
  const applies = !sheet.disabled && /^(all|screen|)$/.test(sheet.media.mediaText);
  return applies && rulesOf(sheet) !== undefined;
}

/** No ordinary rule may stand before an `@import` or a `@namespace`. */
function afterImports({ cssRules }: CSSStyleSheet): number {
  const types = Array.from(cssRules, ({ type }) => type);
  const lastImport = types.lastIndexOf(CSSRule.IMPORT_RULE);
  const lastNamespace = types.lastIndexOf(CSSRule.NAMESPACE_RULE);
  return Math.max(lastImport, lastNamespace) + 1;
}
