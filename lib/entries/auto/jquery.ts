import { diagram } from '../../hosts/builds/auto';
import { addPlugins, watchForJQuery } from '../../hosts/jquery';

/** Adds `$(el).svgwire()` to a copy of jQuery. */
export const useJQuery = (jQuery: unknown): void => addPlugins(jQuery, { svgwire: diagram });

watchForJQuery(useJQuery);
