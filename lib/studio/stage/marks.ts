import { View } from '../../base/view';
import type { Selection } from '../models/selection';
import { outlinesOf } from './outlines';
import { Overlay } from './overlay';
import type { Stage } from './stage';

const MOST_HALOS = 300;

/** A white line under an outline sets it off from the shape's own. */
function haloOf(outline: Element): Element {
  const halo = outline.cloneNode() as Element;
  halo.classList.add('halo');
  return halo;
}

/** Outlines the shapes that are selected, and those that the pointer is on. */
export class Marks extends View {
  private readonly selected: Overlay;
  private readonly hovered: Overlay;

  constructor(
    private readonly stage: Stage,
    private readonly selection: Selection,
  ) {
    super();
    this.selected = new Overlay(stage, 'marks-selected');
    this.hovered = new Overlay(stage, 'marks-hovered');
    this.listenTo(selection, 'select', this.showSelected);
    this.listenTo(selection, 'change:hovered', this.showHovered);
    this.listenTo(stage, 'show', this.render);
  }

  override render(): this {
    this.showSelected();
    this.showHovered();
    return this;
  }

  private showSelected(): void {
    const outlines = this.outline(this.selection.shapes);
    const halos = outlines.length > MOST_HALOS ? [] : outlines.map(haloOf);
    this.selected.show([...halos, ...outlines]);
  }

  private showHovered(): void {
    this.hovered.show(this.outline(this.selection.get('hovered')!));
  }

  private outline(names: readonly string[]): Element[] {
    const { stage } = this;
    const shapes = names.flatMap((name) => stage.shape(name) ?? []);
    return shapes.flatMap((shape) => outlinesOf(shape, stage.scene!));
  }
}
