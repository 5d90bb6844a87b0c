import { diagram } from '../views/diagram/diagram';
import { defineElement } from '../hosts/element';
import { addPlugins, watchForJQuery } from '../hosts/jquery';

export * from './diagram';

/** Adds `$(el).svgwire()` to a copy of jQuery. */
export const useJQuery = (jQuery: unknown): void => addPlugins(jQuery, { svgwire: diagram });

defineElement();
watchForJQuery(useJQuery);
