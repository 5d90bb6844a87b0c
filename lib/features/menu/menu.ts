// The diagram's context menu, and the ways to bring another drawing: the menu, a button where there
// is no drawing, and a dropped file. The option `menu: false` takes all of them away.

import { select } from 'd3-selection';
import { NotFetched } from '../../base/on-demand';
import type { Feature } from '../../views/diagram/feature';
import { acceptDrops, addFileChooser } from '../../views/file-chooser';
import { attachMenu } from '../../views/menu/context-menu';
import type { MenuEntry } from '../../views/menu/menu';
import { useStyles } from '../../views/styles';
import { entriesPart } from './entries-part';
import css from './menu.css';

export const menu: Feature = {
  name: 'menu',
  attach(diagram, hooks) {
    const { el, fields } = diagram;
    const loadFirst = ([file]: File[]): void => void diagram.load(file!);
    const removeChooser = (): void => void select(el).selectAll('.sw-spare,.sw-file').remove();
    let openChooser: (() => void) | undefined;
    const chooseFile = (): void => openChooser?.();

    /** The file input lies in the drawing's layer, or in a spare `svg` while there is no drawing. */
    const placeChooser = (): void => {
      removeChooser();
      const parent =
        hooks.scene?.stage.layer ?? select(el).append('svg').classed('sw-spare', true).node()!;
      openChooser = addFileChooser(parent, {
        accept: '.svg,.svgz,image/svg+xml',
        onChoose: loadFirst,
      });
    };

    const entriesAt = (target: Element): MenuEntry[] | Promise<MenuEntry[]> => {
      if (diagram.options.menu === false || target.closest('.sw-debug,.sw-wiring')) return [];
      try {
        return entriesPart.get().menuEntries(diagram, hooks, target, chooseFile);
      } catch (error) {
        if (error instanceof NotFetched) return error.fetch().then(() => entriesAt(target));
        throw error;
      }
    };

    // A function may give no entries, to keep the browser's own menu. That must be known at once.
    hooks.onPlan(({ options }) => {
      if (typeof options.menu === 'function') entriesPart.get();
    });
    hooks.onConfigure((options) => {
      if (options.menu === false) return undefined;
      useStyles('drop', css, el);
      const detachMenu = attachMenu(el, entriesAt, fields.language.texts.menu);
      const refuseDrops = acceptDrops(el, loadFirst);
      return () => {
        detachMenu();
        refuseDrops();
      };
    });
    hooks.onScene(({ options }) => (options.menu === false ? removeChooser() : placeChooser()));
    hooks.onEmpty((notice) => {
      if (diagram.options.menu === false) return;
      placeChooser();
      const { load } = fields.language.texts;
      select(notice).append('button').attr('type', 'button').text(load).on('click', chooseFile);
    });
    return removeChooser;
  },
};
