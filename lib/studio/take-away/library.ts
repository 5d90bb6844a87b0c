// The library as one script that holds only what a page uses, made from the files of dist/auto.
//
// That build fetches a feature when a drawing calls for it. So the page is tried in a hidden frame,
// to see which files it asks for. To those come all the files that they may ask for later.

import { builtFile } from '../addresses';
import { make } from '../ui/elements';
import { asScript } from './markup';

const FIRST = 'svgwire.js';
const FILE_NAMES = /"\.\/([\w.-]+\.js)"/g;
/** The files that read CSV and XML. They are large, and few pages need them after they have loaded. */
const READERS = /^(documents|xml-copies)-[\w-]{8}\.js$/;

/** What the frame's page can reach of the studio. */
interface Trial extends HTMLIFrameElement {
  asked: Set<string>;
}

export async function builtText(path: string): Promise<string> {
  const response = await fetch(builtFile(path)).catch(() => undefined);
  if (!response?.ok) throw new Error(`${path} could not be fetched from this site.`);
  return (await response.text()).replace(/^\/\/# sourceMappingURL=.*/m, '');
}

function replaceOnce(code: string, pattern: RegExp, by: string): string {
  const pieces = code.split(pattern);
  if (pieces.length !== 2) throw new Error('The files in dist/auto are not of this studio.');
  return pieces.join(by);
}

/** The first file as a plain script, which gets each other file from the function `fileAt`. */
function withLoader(first: string, fileAt: string): string {
  let code = replaceOnce(first, /\bimport\((?=[\w$]+\.href)/, 'svgwireFile(');
  code = replaceOnce(code, /\bimport\.meta\.url\b/, '"file:///"');
  code = replaceOnce(code, /\bexport default globalThis\.SvgWire;?/, '');
  const loader = `(address) => (${fileAt})(new URL(address).pathname.slice(1))`;
  return `((svgwireFile) => {\n'use strict';\n${code}\n})(${loader});`;
}

async function filesAskedFor(
  first: string,
  body: string,
  features: readonly string[],
): Promise<Set<string>> {
  const folder = JSON.stringify(builtFile('auto/'));
  const fileAt = `(name) => (frameElement.asked.add(name), import(${folder} + name))`;
  const frame = make('iframe', { className: 'trial-page', tabIndex: -1, 'aria-hidden': true });
  const trial: Trial = Object.assign(frame, { asked: new Set<string>() });
  trial.srcdoc = `<!doctype html>${body}${asScript(withLoader(first, fileAt))}`;
  try {
    await new Promise((resolve) => {
      trial.onload = resolve;
      document.body.append(trial);
    });
    const { SvgWire: auto } = trial.contentWindow as unknown as {
      SvgWire: { load(...names: string[]): Promise<void> };
    };
    await trial.contentDocument!.querySelector('svg-wire')!.diagram!.ready;
    await auto.load(...features);
    return new Set(trial.asked);
  } finally {
    trial.remove();
  }
}

interface Later {
  /** The features that the page needs, and that its `body` does not call for as it loads. */
  features: readonly string[];
  /** Whether documents other than JSON may come. */
  documents: boolean;
}

export async function libraryFor(body: string, later: Later): Promise<string> {
  const first = await builtText(`auto/${FIRST}`);
  const names = await filesAskedFor(first, body, later.features);
  const mayBeAskedFor = (name: string): boolean =>
    name !== FIRST && (later.documents || !READERS.test(name));
  const files: string[] = [];
  // The set grows while it is walked.
  for (const name of names) {
    const code = await builtText(`auto/${name}`);
    for (const [, needed] of code.matchAll(FILE_NAMES))
      if (mayBeAskedFor(needed!)) names.add(needed!);
    const body = replaceOnce(code, /\bexport default\b(?= ?\(?[\w$]+\)? ?=>)/, 'return');
    files.push(`${JSON.stringify(name)}: () => { 'use strict'; ${body} }`);
  }
  return withLoader(first, `async (name) => ({ default: {\n${files.join(',\n')}\n}[name]() })`);
}
