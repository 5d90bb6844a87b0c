import type { DiagramOptions, DiagramView } from '../views/diagram/diagram-view';
import { mapper, type MapperView } from '../views/mapper/mapper';
import type { MapperOptions } from '../views/mapper/options';
import { diagram } from './builds/full';
import { addPlugins } from './jquery';

type ArgumentsOf<Member> = Member extends (...args: infer Args) => unknown ? Args : [];
type AnswerOf<Member> = Member extends (...args: never[]) => infer Result ? Result : Member;

/** The calls of a plug-in whose widget is a `Widget`. */
interface Plugin<Widget, Options, Chain> {
  (options?: Options): Chain;
  (method: 'instance'): Widget | undefined;
  (method: 'destroy'): Chain;
  (method: 'set' & keyof Widget, values: object): Chain;
  <Method extends keyof Widget>(
    method: Method,
    ...args: ArgumentsOf<Widget[Method]>
  ): AnswerOf<Widget[Method]> extends Widget ? Chain : AnswerOf<Widget[Method]>;
}

declare global {
  interface JQuery {
    svgwire: Plugin<DiagramView, DiagramOptions, this>;
    svgwireMapper: Plugin<MapperView, MapperOptions, this>;
  }
}

/** Adds `$(el).svgwire()` and `$(el).svgwireMapper()` to a copy of jQuery. */
export function useJQuery(jQuery: unknown): void {
  addPlugins(jQuery, { svgwire: diagram, svgwireMapper: mapper });
}
