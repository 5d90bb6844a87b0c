import { diagram } from '../views/diagram/diagram';
import { defineElement } from './element';
import { addPlugins, watchForJQuery } from './jquery';

export * from '../diagram-entry';

/** Adds `$(el).svgwire()` to a copy of jQuery. */
export const useJQuery = (jQuery: unknown): void => addPlugins(jQuery, { svgwire: diagram });

defineElement();
watchForJQuery(useJQuery);
