import { Model } from '../../base/model';

export type Mode = 'design' | 'try';
export type Tool = 'select' | 'input' | 'output' | 'caption' | 'legend';

export interface Notice {
  text: string;
  kind: 'problem' | 'news';
  /** A way to have it otherwise. */
  offer?: { label: string; take(): void };
}

interface SessionState {
  /** In Design a click selects a shape. In Try the drawing works as it will for its users. */
  mode: Mode;
  tool: Tool;
  /** The tab of the left panel. */
  panel: 'layers' | 'data';
  /** Values to show while designing, by field name. They are no part of the work. */
  trials: Record<string, unknown>;
  notice?: Notice;
  /** The names of the values that the feed has sent. */
  fedNames?: ReadonlySet<string>;
}

/** How the studio is being used just now. None of it is stored or undone. */
export class Session extends Model<SessionState> {
  override defaults(): SessionState {
    return { mode: 'design', tool: 'select', panel: 'layers', trials: {} };
  }

  /** Opens a tab of the left panel, also on a narrow screen, where that is folded away. */
  showPanel(panel: SessionState['panel']): void {
    this.set({ panel }).trigger('reveal');
  }

  tell(text: string, offer?: Notice['offer']): void {
    this.set({ notice: { text, kind: 'news', offer } });
  }

  /** Says what could not be done, and why. */
  complain(lead: string, cause?: unknown): void {
    const reason = cause instanceof Error ? cause.message : cause;
    this.set({ notice: { text: reason ? `${lead}: ${reason}` : lead, kind: 'problem' } });
  }
}
