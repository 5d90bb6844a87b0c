// The first file of dist/auto. It sets `SvgWire` and defines `<svg-wire>` at once, and holds little
// else: the code that shows a drawing, each feature and the mapper come when a page calls for them.

import { SvgWireError } from '../../base/errors';
import { NotFetched } from '../../base/on-demand';
import { regexPart } from '../../base/safe-regex/part.auto';
import { featureParts } from '../../features/parts';
import { formatParts } from '../../formats/parts';
import { defineElement, diagram, DiagramView } from '../../hosts/builds/auto';
import * as shared from '../shared';
import { extras } from './extras';
import { wiringEditor } from './wiring-editor';

const SvgWire = { ...shared, defineElement, diagram, DiagramView, load, wiringEditor };

const loadable = [...featureParts, ...extras.map(({ part }) => part), ...formatParts, regexPart];

async function loadOne(name: string): Promise<void> {
  if (DiagramView.library.features.some((feature) => feature.name === name)) return;
  const part = loadable.find((each) => each.name === name);
  if (!part) {
    const names = loadable.map((each) => each.name).join(', ');
    throw new SvgWireError(
      'bad-call',
      `There is no feature “${name}” to load. There are ${names}.`,
    );
  }
  const content = await part.fetch();
  if (extras.some((extra) => extra.part === part)) Object.assign(SvgWire, content);
}

/** Fetches features by name. After a failure, the next call tries again. */
async function load(...names: string[]): Promise<void> {
  await Promise.all(names.map(loadOne));
}

for (const { part, functions } of extras) {
  for (const name of functions) {
    Reflect.set(SvgWire, name, () => {
      throw new NotFetched(`SvgWire.${name}`, [part]);
    });
  }
}
Reflect.set(globalThis, 'SvgWire', SvgWire);
DiagramView.wiringEditor = wiringEditor;
defineElement();
