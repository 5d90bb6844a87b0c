import type Backbone from 'backbone';
import { type SyncMethod, type SyncOptions, sync } from '../../base/sync';
import { checkSaved } from '../../engine/saved/check-saved';
import { isMembers } from '../../formats/values/value';
import { Graph } from './graph';

/** The members of a saved mapping. They are held as operators and connectors, not as attributes. */
const savedMembers = [
  'svgwire',
  'version',
  'sources',
  'target',
  'formulas',
  'operators',
  'connectors',
  'tests',
];

interface AnswerOptions extends Backbone.ModelSetOptions {
  /** Backbone hands the options of `save` and `fetch` to `set` with the answer, and so this too. */
  answers?: SyncMethod;
}

/**
 * A graph that Backbone's `save`, `fetch` and `destroy` keep on a server. The answer to `fetch`
 * replaces the graph. The answer to `save` does not, since edits may have been made meanwhile.
 * Further members of either, such as an `id`, become attributes.
 */
export class StoredGraph extends Graph {
  // Backbone's types promise jQuery's request, which is awaited in the same way.
  override sync(
    method: SyncMethod,
    model: this,
    options: SyncOptions & AnswerOptions = {},
  ): JQueryXHR {
    options.answers = method;
    return sync(method, model, options) as unknown as JQueryXHR;
  }

  override set(
    attributes: unknown,
    valueOrOptions?: unknown,
    options?: Backbone.ModelSetOptions,
  ): this {
    const { answers } = (valueOrOptions ?? {}) as AnswerOptions;
    if (!answers) return super.set(attributes as never, valueOrOptions as never, options);

    if (answers === 'read') this.replaceWith(checkSaved(attributes, this.catalogue.base));
    const members = isMembers(attributes) ? Object.entries(attributes) : [];
    const further = members.filter(([name]) => !savedMembers.includes(name));
    return super.set(Object.fromEntries(further), valueOrOptions as AnswerOptions);
  }
}
