import { isEqual } from 'underscore';
import type { ConnectionState, DiagramView, Hooks, Scene } from '../../views/diagram/feature';
import { useStyles } from '../../views/styles';
import css from './feed.css';
import { Link } from './link';
import type { Live } from './options';
import { Marks } from './stale/marks';
import { STATE_FIELD, Staleness } from './stale/staleness';
import { statusLine, type StatusLine } from './status';
import { followEdits } from './write-back/edits';

/** All that is live in one diagram. It is made when a scene first calls for it. */
export class Panel {
  private readonly staleness: Staleness;
  private link?: Link;
  private status?: StatusLine;

  constructor(
    private readonly diagram: DiagramView,
    private readonly hooks: Hooks,
  ) {
    this.staleness = new Staleness(diagram.fields, hooks);
  }

  /** Gives the function that undoes what belongs to the scene. */
  open(scene: Scene, live: Live): () => void {
    const { diagram, hooks, staleness } = this;
    const isNew = !isEqual(live, this.link?.live);
    if (isNew) this.replaceLink(live);
    const link = this.link!;
    const marks = new Marks(scene, diagram.fields);
    const judges = Boolean(live.feed ?? live.staleAfter);
    const stopEdits = followEdits(diagram, {
      sender: link.sender,
      signal: link.signal,
      warn: hooks.warn,
      isReported: (field) => staleness.hasBeenFed(field),
      delivered(field, value) {
        link.refresh();
        staleness.noteSent(field);
        // The scene may have been built anew meanwhile.
        const heir = diagram.fields.input(field.attributes.name);
        if (heir !== field) heir?.assign(value);
      },
    });
    useStyles('feed', css, scene.host);
    this.status = judges || link.state ? statusLine(scene, diagram.fields) : undefined;
    this.show(link.state);
    if (judges) staleness.open(scene);
    // Not at once, since a listener may well configure or remove the diagram.
    if (isNew) queueMicrotask(() => link.signal.aborted || link.start());

    return () => {
      stopEdits();
      staleness.close();
      marks.remove();
      this.status?.remove();
    };
  }

  remove(): void {
    this.link?.stop();
    this.staleness.remove();
  }

  private replaceLink(live: Live): void {
    const { diagram, hooks, staleness, link: old } = this;
    old?.stop();
    if (old && !isEqual(old.live.feed, live.feed)) staleness.expire();
    const changed = (state: ConnectionState): void => this.announce(state);
    this.link = new Link(live, { diagram, hooks, staleness, changed });
  }

  private show(state: ConnectionState | undefined): void {
    this.status?.show(state);
    if (state) this.diagram.fields.output(STATE_FIELD)?.assign(state);
  }

  private announce(state: ConnectionState): void {
    const { diagram } = this;
    this.show(state);
    this.hooks.guard('A connection listener', () => diagram.trigger('connection', state));
    const { CustomEvent } = diagram.el.ownerDocument.defaultView ?? window;
    const options = { bubbles: true, composed: true, detail: { state, diagram } };
    diagram.el.dispatchEvent(new CustomEvent('svgwire:connection', options));
  }
}
