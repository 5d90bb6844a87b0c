import type { Directory } from '../views/diagram/features/library';

/**
 * Which names call for which built-in feature. A build that lacks a feature still has this, so that
 * it can fetch the feature or name it in an error.
 */
export const directory: Directory = {
  additions: {
    method: ['addField', 'addSwitch', 'addShape', 'addHtml', 'addImage', 'removeAdded', 'preload'],
    option: ['places'],
  },
  bindings: {
    binding: [
      'text',
      'class',
      'fill',
      'stroke',
      'visible',
      'rotate',
      'level',
      'image',
      'width',
      'height',
      'opacity',
      'color',
      'none',
      'move',
      'spin',
      'flow',
      'blink',
      'stretch',
      'bend',
    ],
  },
  debug: { option: ['debug', 'onDebugInfo'] },
  feed: { option: ['feed', 'staleAfter', 'sendTo'], setting: ['confirm'] },
  formulas: { setting: ['formula'], option: ['editable'] },
  list: { option: ['view'] },
  menu: { option: ['menu'] },
  picture: { method: ['toSVG', 'toPNG', 'clickAt'] },
  select: { option: ['select'] },
  'shape-controls': { control: ['toggle', 'button', 'choice', 'slider', 'knob'] },
  tables: { option: ['tables'], method: ['table'] },
  tooltips: { setting: ['tooltip', 'caption', 'link', 'legend'] },
  wiring: { option: ['wiring', 'editable'], method: ['wire'] },
  zoom: { option: ['zoom'], method: ['zoomTo', 'zoomBy', 'fit'] },
};
