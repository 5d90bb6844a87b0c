// A table can say which options of a choice are taken, as the seats that are sold.

import { Edits, type Write } from '../../drawing/anatomy/edits';
import type { Shape } from '../../drawing/names/shapes';
import type { Field } from '../../models/diagram/field';
import { chosenIn } from '../../models/diagram/values';
import type { Option } from '../../models/diagram/written';

/** The opacity of one that is taken. As an attribute, it gives way to any rule. */
const FADED = '0.3';

export class Seats {
  /** The options as they were before the table had its say. */
  private readonly drawn: readonly Option[];
  private readonly fades: Write[];

  /** `shapes` are those of the choice's options, in the same order. */
  constructor(
    readonly choice: Field,
    private readonly shapes: readonly Shape[],
  ) {
    this.drawn = choice.attributes.options ?? [];
    const edits = new Edits();
    this.fades = shapes.map(({ element }) => edits.attribute(element, 'opacity'));
  }

  /** Bars the options of these shapes, and frees the others. One that was chosen is given up. */
  take(taken: ReadonlySet<Shape>): void {
    const { choice } = this;
    const options = this.drawn.map((option, at) =>
      taken.has(this.shapes[at]!) ? { ...option, disabled: true } : option,
    );
    choice.set({ options });
    this.fades.forEach((fade, at) => fade(taken.has(this.shapes[at]!) ? FADED : undefined));
    const chosen = chosenIn(choice.attributes.value);
    const lost = options.filter(({ value, disabled }, at) => {
      return disabled && !this.drawn[at]!.disabled && chosen.has(value);
    });
    for (const { value } of lost) chosen.delete(value);
    if (lost.length > 0) choice.assign(choice.attributes.multiple ? [...chosen] : null);
  }

  chosenShapes(): Set<Shape> {
    const chosen = chosenIn(this.choice.attributes.value);
    return new Set(this.shapes.filter((_, at) => chosen.has(this.drawn[at]?.value)));
  }
}
