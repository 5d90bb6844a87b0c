import type { PanZoom } from '../../../gestures/pan-zoom/pan-zoom';
import type { End, NodeEnd } from '../../../engine/saved/saved';
import type { Folds } from '../state/folds';
import type { Selection } from '../state/selection';
import type { Arrangement } from './arrangement';
import type { BoxView } from './box';
import { ContainerView } from './container';
import type { Marks } from './marks';

/** What navigation needs of the canvas. */
interface Navigated {
  boxes: BoxView[];
  zoom: PanZoom;
  arrangement: Arrangement;
  boxOf(id: string): BoxView | undefined;
}

/** Brings places of the mapping into view, by unfolding, opening, scrolling and panning. */
export class Navigation {
  constructor(
    private readonly canvas: Navigated,
    private readonly needs: { selection: Selection; folds: Folds; marks: Marks },
  ) {}

  /** Selects a node or an operator, shows it and gives it the focus. */
  goTo(end: End): void {
    const { zoom } = this.canvas;
    const { selection, folds } = this.needs;
    if (folds.hides(end.operator)) this.toggleFold(end);
    const box = this.canvas.boxOf(end.operator)!;
    if (box instanceof ContainerView && 'path' in end) {
      box.uncover(end.path);
      selection.selectNode(end);
      const { current } = box.tree;
      zoom.reveal(current ? box.scrollToRow(current) : box.frame);
      this.showPartners(end);
    } else {
      selection.select([box.model]);
      zoom.reveal(box.frame);
    }
    box.focus();
  }

  /** Scrolls the other trees to what a row is wired to. */
  showPartners(node: NodeEnd): void {
    const own = this.canvas.boxOf(node.operator)!;
    const level = own.frame.y + own.heightOf(own.placeOf({ end: node, direction: 'input' }));
    const partners = this.needs.marks.partnersOf(node);
    for (const box of this.canvas.boxes) {
      const inBox = partners.filter(({ operator }) => operator === box.model.id);
      if (box instanceof ContainerView) box.bringIntoView(inBox, level);
    }
  }

  /** Unfolds or folds the boxes behind a target's row, or those that an operator is among. */
  toggleFold(end: End): void {
    const { arrangement } = this.canvas;
    const { folds } = this.needs;
    const group = folds.groupAt(end);
    if (group?.isFolded) return arrangement.unfold(group);
    if (!group || !folds.mayFold(group)) return;
    arrangement.fold([group]);
    this.goTo('path' in end ? end : group.outlets[0]!.to);
  }
}
