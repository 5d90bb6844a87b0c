// The option `tables`: rows are joined to shapes by a key, and one rule serves them all.
//
// Each shape of a table gets an ordinary field, named as the shape is. Its attribute `table` is the
// table's name, and `row` is its row, which is absent for a shape that has none. That is how pages
// and other features read a table:
//
//     diagram.fields.where({ table: 'rooms' }).map((field) => field.get('row'));
//
// A feed gives the field a new `row`. The field then triggers `fed`, even if no cell has changed,
// and the collection triggers `fed:row` with the cells that came.
//
// The rows are read before the plan (`sources.ts`). Each scene gets a new `Join`, which finds their
// shapes, plans their fields and keeps those in step. Only the rows that were fed pass to the next.

import { formulaCatalogue } from '../../engine/operators/formula-catalogue';
import { isRow } from '../../models/diagram/rows/row';
import type { Feature, TableOptions } from '../../views/diagram/feature';
import { Join } from './join';
import { Sources } from './sources';

/** A table that says what is taken is about the choice of its own name, unless it names another. */
const withChoice = (name: string, given: TableOptions): TableOptions =>
  given.taken ? { choice: name, ...given } : given;

export const tables: Feature = {
  name: 'tables',
  attach(diagram, hooks) {
    const sources = new Sources();
    let joins: Join[] = [];

    hooks.onConfigure((options) => sources.trust(options));
    hooks.onLoad((load) => sources.read(load, hooks.features));
    hooks.onPlan((plan) => {
      const { options } = plan;
      const claimed = new Set(plan.fields.flatMap(({ shapes }) => shapes));
      const planned = Object.entries(options.tables ?? {}).map(([name, given]) => {
        const context = { catalogue: formulaCatalogue(hooks.features), options };
        const join = new Join(name, withChoice(name, given), {
          plan,
          claimed,
          context,
          diagram,
          hooks,
        });
        const before = joins.find((each) => each.name === name);
        join.begin(sources.rowsOf(options, name), before);
        return join;
      });
      for (const join of planned) join.planFields();
      for (const join of planned) join.planTotals();
      return (scene) => {
        joins = planned;
        if (joins.length > 0) scene.awaitsFields = true;
      };
    });
    hooks.onScene((scene) => {
      const shown = joins;
      if (shown.length > 0) hooks.batch(() => shown.forEach((join) => join.open(scene)));
      return () => shown.forEach((join) => join.close());
    });
    hooks.provide({ table: (name) => joins.find((join) => join.name === name)?.state() });
    hooks.addRule({
      receive(document) {
        const takers = joins.filter((join) => join.receive(document));
        if (takers.length === 0) return document;
        if (!isRow(document)) return undefined;
        const isLeft = (name: string): boolean => takers.every((join) => join.name !== name);
        return Object.fromEntries(Object.entries(document).filter(([name]) => isLeft(name)));
      },
      sourcesOf: (field) => joins.map((join) => join.sourcesOf(field)).find(Boolean),
      update: () => joins.forEach((join) => join.settle()),
    });
  },
};
