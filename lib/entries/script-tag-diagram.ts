import { defineElement, diagram } from '../hosts/builds/full';
import { addPlugins, watchForJQuery } from '../hosts/jquery';

export * from './diagram';

/** Adds `$(el).svgwire()` to a copy of jQuery. */
export const useJQuery = (jQuery: unknown): void => addPlugins(jQuery, { svgwire: diagram });

defineElement();
watchForJQuery(useJQuery);
