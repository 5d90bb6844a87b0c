// The methods `toSVG`, `toPNG` and `clickAt`: a picture of the drawing as it is now, and a click on it.

import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import type { Feature, PictureOptions, Scene } from '../../views/diagram/feature';
import { elementsAt, fromPicture } from './hit-test';
import { inlineFiles } from './inline-files';
import { toPng } from './png';
import { snapshot } from './snapshot';

/** What a browser gives to an SVG that has no size at all. */
const DEFAULT_SIZE = [300, 150] as const;

function sizeOf({ stage }: Scene, options: PictureOptions = {}): [number, number] {
  const [ownWidth, ownHeight] = stage.size ?? stage.whileLaidOut(() => stage.size) ?? DEFAULT_SIZE;
  const width = options.width ?? ownWidth;
  return [width, (ownHeight * width) / ownWidth];
}

async function toSvg(scene: Scene, options: PictureOptions): Promise<string> {
  // What moves by itself stands still at this, and what keeps up with it needs a turn to do so.
  scene.stage.el.dispatchEvent(new Event('sw-picture'));
  await Promise.resolve();
  let copy = scene.stage.whileLaidOut(() => snapshot(scene));
  const [width, height] = sizeOf(scene, options);
  select(copy).attr('width', width).attr('height', height).style('color-scheme', 'light');
  for (const step of scene.pictureSteps ?? []) {
    copy = step(copy, width, Number(copy.getAttribute('height')));
  }
  for (const file of await inlineFiles(copy)) {
    const message = `${file} could not be read, and is missing from the picture. Its server must allow this page (CORS).`;
    scene.warn(new SvgWireError('resource-failed', message, { file }));
  }
  // A value may hold a character that XML cannot.
  return new XMLSerializer().serializeToString(copy).replace(/[^\t\n\r -\uFFFD]/g, '');
}

export const picture: Feature = {
  name: 'picture',
  attach(diagram, hooks) {
    // The diagram calls the first two only while a scene is shown.
    hooks.provide({
      toSVG: (options) => toSvg(hooks.scene!, options),
      async toPNG(options) {
        const [width, height] = sizeOf(hooks.scene!, options);
        const svg = await diagram.toSVG(options);
        // A legend makes a picture taller than its drawing.
        const stated = /<svg[^>]*\sheight="([\d.]+)"/.exec(svg)?.[1];
        return toPng(svg, [width, Number(stated ?? height)], options.background);
      },
      clickAt(point, options) {
        const { scene } = hooks;
        if (!scene) return undefined;
        const at = fromPicture(scene.stage, point, sizeOf(scene, options));
        return scene.press(elementsAt(scene.stage, at), at);
      },
    });
  },
};
