// The paths that the formula bar completes.

import { SvgWireError } from '../../../base/errors';
import { parseTerm } from '../../../engine/formula/parse';
import { printField, printName } from '../../../engine/formula/print';
import { resolveNames } from '../../../engine/formula/resolve';
import { valueNode } from '../../../engine/formula/wants-value';
import { childrenOf, locate, nodesBeneath, rootOf } from '../../../engine/schema-tree';
import type { SchemaNode } from '../../../engine/schema-tree';
import { sourceNamed } from '../../../engine/wiring';
import type { Schema } from '../../../formats/schema/schema';
import type { FormulaName } from '../../formula-editor/suggest';
import type { Results } from '../state/results';
import type { Say } from '../texts';

/** How many nodes of a source are offered by name. The rest are reached a dot at a time. */
const MOST = 5000;

export class SourceNames {
  private readonly listed = new WeakMap<Schema, [written: string, SchemaNode][]>();

  constructor(
    private readonly results: Results,
    private readonly say: Say,
  ) {}

  /** The fields below what stands before the word's last dot, or else those of every source. */
  namesFor(word: string): FormulaName[] {
    const parent = /^(.+)\.(?:\[[^\]]*\]?|[^.[\]]*)$/.exec(word)?.[1];
    const below = parent ? this.namesBelow(parent) : [];
    return below.length > 0 ? below : this.allNames();
  }

  private allNames(): FormulaName[] {
    return this.results.samples.mapping.sources.flatMap((source, at) => {
      const schema = source.get('schema');
      const prefix = at > 0 ? `${printName(source.get('name')!)}!` : '';
      const nodes = schema ? this.nodesOf(schema) : [];
      return nodes.map(([written, node]) => this.nameOf(prefix + written, source.id, node));
    });
  }

  private nodesOf(schema: Schema): [string, SchemaNode][] {
    if (!this.listed.has(schema)) {
      const nodes = nodesBeneath(rootOf(schema), MOST);
      this.listed.set(
        schema,
        nodes.map((node) => [printField({ path: node.path }), node]),
      );
    }
    return this.listed.get(schema)!;
  }

  private namesBelow(parent: string): FormulaName[] {
    const wiring = this.results.samples.mapping.wiring();
    try {
      const typed = parseTerm(parent, wiring.catalogue);
      const term = resolveNames(typed, wiring, { loops: [], wantsValue: false });
      if (term.kind !== 'field') return [];
      const { id, schema } = sourceNamed(wiring, term.source)!;
      return childrenOf(locate(schema, term.path)!).map((node) =>
        this.nameOf(
          [parent, ...node.path.slice(term.path.length).map(printName)].join('.'),
          id,
          node,
        ),
      );
    } catch (error) {
      if (error instanceof SvgWireError) return [];
      throw error;
    }
  }

  private nameOf(written: string, operator: string, node: SchemaNode): FormulaName {
    const { results, say } = this;
    return {
      name: written,
      written,
      // A value may take a run to find, and few of the names are ever shown.
      get help() {
        const { path, type } = node.type.kind === 'array' ? node : valueNode(node);
        const kind = type.kind === 'array' ? say('list') : say(`type.${type.kind}`);
        return results.preview.valueAt?.({ operator, path }) || kind;
      },
    };
  }
}
