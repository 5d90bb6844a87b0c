import { Model } from '../../base/model';

/** A view's wish for the next shape that is clicked, in place of that shape being selected. */
export interface Request {
  /** Shown over the drawing, as in “Click the room that is Lounge”. */
  prompt?: string;
  /** Gets the shape's name. It may give `false` to decline, and then the shape is selected. */
  take(shape: string): unknown;
  /** Whether it goes on after a shape is taken. The focus stays where it is in any case. */
  repeats?: boolean;
  /** Runs when it ends, for whatever reason. */
  ended?(): void;
}

interface SelectionState {
  /** By name, which outlasts the elements when the drawing is built again. */
  shapes: string[];
  /** The keys of selected fields that have no shape. `stage.selectedFields` gives all. */
  fields: string[];
  /** Shapes to outline as if the pointer were on them. */
  hovered: string[];
  request?: Request;
}

/** What is selected. It triggers `select` when that changes. */
export class Selection extends Model<SelectionState> {
  override defaults(): SelectionState {
    return { shapes: [], fields: [], hovered: [] };
  }

  get shapes(): string[] {
    return this.get('shapes')!;
  }

  select(shapes: readonly string[], fields: readonly string[] = []): void {
    this.set({ shapes: [...new Set(shapes)], fields: [...fields] });
    if (this.hasChanged('shapes') || this.hasChanged('fields')) this.trigger('select');
  }

  /** Adds a shape, or takes it out if it is selected. */
  toggle(shape: string): void {
    const others = this.shapes.filter((each) => each !== shape);
    this.select(others.length < this.shapes.length ? others : [...others, shape]);
  }

  hover(shapes: readonly string[]): void {
    this.set({ hovered: [...shapes] });
  }

  /** Asks for the next shape that is clicked. It gives the function that withdraws the request. */
  ask(request: Request): () => void {
    this.endRequest();
    this.set({ request });
    return () => {
      if (this.get('request') === request) this.endRequest();
    };
  }

  endRequest(): void {
    const request = this.get('request');
    this.unset('request');
    request?.ended?.();
  }

  /** Hands a clicked shape to the view that asked for one, and tells whether it was taken. */
  offer(shape: string): boolean {
    const request = this.get('request');
    if (!request) return false;
    if (!request.repeats) this.endRequest();
    const isTaken = request.take(shape) !== false;
    if (!isTaken && this.get('request') === request) this.endRequest();
    return isTaken;
  }
}
