import { isBytes, type Bytes } from '../base/decode';
import { SvgWireError } from '../base/errors';
import { loadSheets, readSheets, type Sheet } from './isolate/css/sheets';
import { isolate } from './isolate/isolate';
import { checkLimit } from './limits';
import type { FieldMapping } from './names/patterns';
import { noFields, readDrawing, type ParseOptions, type Reading } from './read/read';
import { download, parseUrl, Resources, type AllowedOrigins } from './isolate/resources';
import { Scope } from './isolate/scope';
import { ShapeIndex } from './names/shape-index';
import { shieldCss } from './isolate/shield';

export type Content = string | Bytes | Blob;

/** Where a drawing comes from: an address, or its content and what that is relative to. */
export type Source = { url: string } | { content: Content; base?: string };

export interface LoadOptions extends ParseOptions {
  /** Fields from `parseSVG`, in place of `patterns`. */
  mappings?: readonly FieldMapping[];
  /** A stylesheet, as text or by its address, written against the ids and classes as drawn. */
  styles?: string | readonly string[];
  /** Other origins that the drawing's images, fonts and styles may come from. */
  allowOrigins?: AllowedOrigins;
}

/** A drawing that is safe to put in the page. */
export interface Drawing extends Omit<Reading, 'shapes'> {
  /** Loads it again without fetching it. */
  source: Source;
  shapes: ShapeIndex;
  scope: Scope;
  sheets: string[];
  /** What to tell its author if it turns out to have no fields. */
  advice: SvgWireError;
}

/** Tells an address from content: SVG text has a tag in it, or at least several lines. */
export function toSource(given: Content | URL): Source {
  if (given instanceof URL) return { url: given.href };
  const isAddress = typeof given === 'string' && /^data:|^[^<\n]+$/.test(given.trim());
  return isAddress ? { url: given.trim() } : { content: given };
}

export async function loadDrawing(
  source: Source,
  options: LoadOptions,
  host: Element,
  signal?: AbortSignal,
): Promise<Drawing> {
  const { content, url } = await contentOf(source, signal);
  await pageParsed();
  const reading = naming(source, () => readDrawing(content, options));
  const advice = noFields(reading);
  const resources = new Resources(
    url,
    (problem) => reading.problems.push(problem),
    options.allowOrigins,
    signal,
  );
  const scope = new Scope(url, resources, /dark/.test(getComputedStyle(host).colorScheme));
  const sheets = await isolate(reading.root, scope, { extra: givenSheets(options) });
  return {
    ...reading,
    shapes: new ShapeIndex(reading.shapes, reading.exporter.repeat),
    source: { content, base: url },
    sheets: [shieldCss, ...sheets],
    scope,
    advice,
  };

  async function givenSheets({ styles = [] }: LoadOptions): Promise<Sheet[]> {
    const page = document.baseURI;
    const loads = [styles].flat().map((each) => {
      const address = /[{;]|^\s*(@|\/\*|$)/.test(each) ? undefined : parseUrl(each, page)?.href;
      return address ? loadSheets(address, resources) : readSheets(each, page, resources);
    });
    return (await Promise.all(loads)).flat();
  }
}

async function contentOf(
  source: Source,
  signal?: AbortSignal,
): Promise<{ content: string | Bytes; url: string }> {
  const page = document.baseURI;
  if ('url' in source) {
    const { bytes, url } = await download(parseUrl(source.url, page)?.href ?? source.url, {
      signal,
    });
    return { content: bytes, url: /^(data|blob):/.test(url) ? page : url };
  }
  const { content } = source;
  if (typeof content === 'string' || isBytes(content) || !content?.arrayBuffer) {
    return { content: content as string | Bytes, url: source.base ?? page };
  }
  checkLimit('bytes', content.size);
  const bytes = await content.arrayBuffer().catch((cause) => {
    const message = 'The file could not be read. Check that it is a file and still there.';
    throw new SvgWireError('load-failed', message, {}, cause);
  });
  return { content: bytes, url: page };
}

/** Ids are compared with the page's, so the whole page must be there. */
function pageParsed(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading') return undefined;
  return new Promise((done) => document.addEventListener('readystatechange', done, { once: true }));
}

/** Adds the file's name to an error in reading it. */
function naming<T>(source: Source, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const file = 'url' in source ? source.url : (source.content as Partial<File> | null)?.name;
    const aboutFile = error instanceof SvgWireError && error.code !== 'bad-pattern';
    if (!aboutFile || !file || file.startsWith('data:')) throw error;
    throw new SvgWireError(
      error.code,
      `${file}: ${error.message}`,
      { ...error.place, file },
      error.cause,
    );
  }
}
