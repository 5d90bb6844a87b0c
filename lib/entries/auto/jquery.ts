import type { Host } from '../../base/view';
import { diagram } from '../../hosts/builds/auto';
import { addPlugins, watchForJQuery } from '../../hosts/jquery';
import type { MapperView } from '../../views/mapper/mapper';
import { mapperPart } from './mapper-part';

const svgwireMapper = (host: Host, options: never): MapperView =>
  mapperPart.get('$(…).svgwireMapper').mapper(host, options);

/** Adds `$(el).svgwire()` and `$(el).svgwireMapper()` to a copy of jQuery. */
export const useJQuery = (jQuery: unknown): void =>
  addPlugins(jQuery, { svgwire: diagram, svgwireMapper });

watchForJQuery(useJQuery);
