// The `add` methods: fields, switches, shapes, HTML and images that code puts on a drawing. What was
// added stays when another drawing is loaded. The option `places` is here too.

import type { Shape } from '../../drawing/names/shapes';
import type { Feature, Scene } from '../../views/diagram/feature';
import { imagesOf } from '../../views/images';
import { useStyles } from '../../views/styles';
import css from './additions.css';
import { attachPlaces } from './places';
import { addedField, addedHtml, addedImage, addedShape, addedSwitch, shapeOf } from './shapes';
import type { Addition } from './shapes';

function putOnScene(scene: Scene, { image }: Addition, shape: Shape): void {
  useStyles('additions', css, scene.host);
  scene.addShape(shape);
  if (image) imagesOf(scene.host, scene.warn).show(shape.element as SVGImageElement, image.href);
}

export const additions: Feature = {
  name: 'additions',
  attach(diagram, hooks) {
    const added = new Map<string, Addition>();
    const rebuild = (): Promise<void> => diagram.configure({});

    const add = (addition: Addition): void => {
      const { name, field } = addition;
      const { scene } = hooks;
      const replaces = added.has(name) || diagram.fields.named(name);
      if (scene && !replaces) {
        const shape = shapeOf(addition);
        putOnScene(scene, addition, shape);
        try {
          if (field) scene.addField(name, field, [shape]);
        } catch (error) {
          shape.element.remove();
          throw error;
        }
      }
      added.set(name, addition);
      if (scene && replaces) void rebuild();
    };

    attachPlaces(hooks);
    hooks.onPlan((plan) => {
      const shapes = new Map([...added.values()].map((each) => [each, shapeOf(each)]));
      for (const [{ name, field }, shape] of shapes) if (field) plan.addField(name, field, [shape]);
      return (scene) => shapes.forEach((shape, addition) => putOnScene(scene, addition, shape));
    });
    hooks.provide({
      addField: (name, options) => add(addedField(name, options)),
      addSwitch: (name, options) => add(addedSwitch(name, options)),
      addShape: (name, options) => add(addedShape(name, options)),
      addHtml: (name, options) => add(addedHtml(name, options)),
      addImage: (name, options) => add(addedImage(name, options)),
      removeAdded: (name) => (added.delete(name) ? rebuild() : Promise.resolve()),
      preload: (addresses, { crossorigin }) =>
        imagesOf(diagram.el, hooks.warn).preload(addresses, crossorigin),
    });
  },
};
