import { diagram } from '../views/diagram/diagram';
import { defineElement } from './element';
import { addPlugins } from './jquery';

export * from '../diagram-entry';

/** Adds `$(el).svgwire()` to a copy of jQuery that was not the page's when the script ran. */
export const useJQuery = (jQuery: unknown): void => addPlugins(jQuery, { svgwire: diagram });

defineElement();
useJQuery(Reflect.get(globalThis, 'jQuery'));
