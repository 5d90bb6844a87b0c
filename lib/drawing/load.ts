// This folder turns an SVG file that nobody vouches for into a drawing that a page can show.
// `loadDrawing` does that in three steps:
//
// 1. `open-source.ts` fetches the file.
// 2. `read/` parses it in a document with no window, where `names/` and `drawio/` list its shapes.
//    That comes before sanitising, which removes the attributes that exporters keep names in.
// 3. `isolate/` sanitises it, and rewrites its ids, addresses and CSS so that they reach only itself.
//
// It changes nothing in the page, so a load that fails or is overtaken needs no undoing. It rejects
// with an `SvgWireError`. What the drawing can be shown without goes into its `problems` instead.

import { SvgWireError } from '../base/errors';
import { NotFetched, withParts } from '../base/on-demand';
import { isolate } from './isolate/isolate';
import { Resources, type AllowedOrigins } from './isolate/resources';
import { Scope } from './isolate/scope';
import { givenSheets } from './isolate/sheet-sources';
import { shieldCss } from './isolate/shield';
import { ShapeIndex } from './names/shape-index';
import { noFields, readDrawing, type Reading, type ReadOptions } from './read/read';
import { fileNameOf, openSource } from './open-source';
import type { Source } from './source';

export interface LoadOptions extends ReadOptions {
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
  /** The CSS to show it with. The first sheet shields it from the page; the rest are its own. */
  sheets: string[];
  /** What to tell its author if it turns out to have no fields. */
  advice: SvgWireError;
}

/** `host` is where it will be shown. In dist/auto, this fetches the parts that the file needs. */
export async function loadDrawing(
  source: Source,
  options: LoadOptions,
  host: Element,
  signal?: AbortSignal,
): Promise<Drawing> {
  const opened = await openSource(source, signal);
  await pageParsed();
  const reading = await withParts(() => {
    try {
      return readDrawing(opened, options);
    } catch (error) {
      throw withFileName(error, fileNameOf(source));
    }
  });
  const advice = noFields(reading);

  const resources = new Resources(opened.base, {
    allowed: options.allowOrigins,
    onProblem: (problem) => reading.problems.push(problem),
    signal,
  });
  const followsSystem = /dark/.test(getComputedStyle(host).colorScheme);
  const scope = new Scope(opened.base, resources, { followsSystem });
  const sheets = await isolate(reading.root, scope, { given: givenSheets(options.styles) });

  return {
    ...reading,
    source: opened,
    shapes: new ShapeIndex(reading.shapes, reading.exporter.repeatSuffix),
    scope,
    sheets: [shieldCss, ...sheets],
    advice,
  };
}

/** Ids are compared with the page's, so the whole page must be there. */
function pageParsed(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading') return undefined;
  return new Promise((done) => document.addEventListener('readystatechange', done, { once: true }));
}

/** Puts the file's name before an error that is about the file. */
function withFileName(error: unknown, file: string | undefined): unknown {
  if (!file || !(error instanceof SvgWireError) || error instanceof NotFetched) return error;
  if (error.code === 'bad-pattern' || error.code === 'policy-refused') return error;
  const { code, message, place, cause } = error;
  return new SvgWireError(code, `${file}: ${message}`, { ...place, file }, cause);
}
