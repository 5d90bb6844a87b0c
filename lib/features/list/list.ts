// The option `view`: the diagram's own fields as a plain form, and each table as a table, in place
// of the drawing. The drawing stays in the page, hidden, so that all else goes on as before.

import { select } from 'd3-selection';
import { SvgWireError } from '../../base/errors';
import type { DiagramView, Feature, Scene } from '../../views/diagram/feature';
import { useStyles } from '../../views/styles';
import { watchLegibility } from './legibility';
import css from './list.css';
import { ListView } from './list-view';

const VIEWS = ['drawing', 'list', 'auto'];

/** Puts the list in place of the drawing. Gives the function that puts the drawing back. */
function showList(diagram: DiagramView, scene: Scene): () => void {
  const view = new ListView(diagram, scene);
  scene.stage.el.after(view.el);
  scene.host.classList.add('sw-listed');
  const { focus } = scene;
  scene.focus = (field) => view.focus(field);
  return () => {
    scene.focus = focus;
    view.remove();
    scene.host.classList.remove('sw-listed');
  };
}

export const list: Feature = {
  name: 'list',
  attach(diagram, hooks) {
    /** Once a list has been shown, the drawing has a button that leads back to it. */
    let hasListed = false;
    let isFocusDue = false;

    hooks.onPlan(({ options: { view } }) => {
      if (!view || VIEWS.includes(view)) return;
      const message = `The option view is “${view}”. Give drawing, list or auto.`;
      throw new SvgWireError('bad-option', message);
    });
    hooks.onScene((scene) => {
      const { view = 'drawing' } = scene.options;
      if (view === 'drawing' && !hasListed) return undefined;
      const { host } = scene;
      const { texts } = diagram.fields.language;
      let hideList: (() => void) | undefined;
      useStyles('list', css, host);
      const button = select(host)
        .insert('button', () => scene.stage.el)
        .attr('type', 'button')
        .classed('sw-view-switch', true)
        .on('click', () => {
          isFocusDue = true;
          void diagram.configure({ view: hideList ? 'drawing' : 'list' });
        });

      const show = (isListed: boolean): void => {
        if (isListed !== Boolean(hideList)) {
          hideList?.();
          hideList = isListed ? showList(diagram, scene) : undefined;
        }
        hasListed ||= isListed;
        button.text(isListed ? texts.showDrawing : texts.showList).property('hidden', !hasListed);
      };
      show(view === 'list');
      const stopWatching = view === 'auto' ? watchLegibility(scene, show) : undefined;
      if (isFocusDue) button.node()!.focus();
      isFocusDue = false;

      return () => {
        stopWatching?.();
        hideList?.();
        button.remove();
      };
    });
  },
};
