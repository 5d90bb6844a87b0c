import type { Selection } from '../models/selection';
import type { Session } from '../models/session';
import { keyOf, withoutKeys, type Work } from '../models/work';
import { withoutPlaces } from '../placing/edits';
import type { Placing } from '../placing/placing';
import { TOOLS } from '../placing/tools';
import type { Stage } from './stage';

interface Parts {
  work: Work;
  selection: Selection;
  session: Session;
  stage: Stage;
  placing: Placing;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const PAN_STEP = 60;
export const ZOOM_STEP = 1.5;

/** The studio's keys. Those that type a character work only on the drawing and its tools. */
export function listenToKeys({ work, selection, session, stage, placing }: Parts): void {
  function escape(): void {
    if (selection.get('request')) selection.endRequest();
    else if (session.get('tool') !== 'select') session.set({ tool: 'select' });
    else selection.select([]);
  }

  function removeSelected(): void {
    const fields = withoutKeys(work.state.fields, stage.selectedFields.map(keyOf));
    const next = withoutPlaces({ ...work.state, fields }, placing.selected);
    const isChange = (part: 'fields' | 'places'): boolean =>
      Object.keys(next[part]).length < Object.keys(work.state[part]).length;
    if (isChange('fields') || isChange('places')) work.edit(next);
  }

  function find(): void {
    session.showPanel('layers');
    document.getElementById('find')?.focus();
  }

  function arrow([dx, dy]: [number, number], event: KeyboardEvent): void {
    const step = event.shiftKey ? 10 : 1;
    if (placing.selected.length > 0) placing.nudge(dx * step, dy * step, { resizes: event.altKey });
    else stage.scene?.panning?.scrollBy(dx * PAN_STEP, dy * PAN_STEP);
  }

  const plain: Record<string, () => unknown> = {
    '+': () => stage.diagram.zoomBy(ZOOM_STEP),
    '=': () => stage.diagram.zoomBy(ZOOM_STEP),
    '-': () => stage.diagram.zoomBy(1 / ZOOM_STEP),
    '0': () => stage.diagram.fit(),
    '/': find,
    Escape: escape,
    Delete: removeSelected,
    Backspace: removeSelected,
  };
  for (const [tool, { key }] of TOOLS) {
    plain[key.toLowerCase()] = () => {
      session.set({ tool });
      stage.focus();
    };
  }

  function commandFor(event: KeyboardEvent): (() => unknown) | undefined {
    const { key } = event;
    const target = event.target as Element;
    // A field in the drawing, the mapper and a dialog have keys of their own.
    if (event.defaultPrevented || target.closest('.sw-field,.sw-mapper,dialog')) return undefined;
    if (event.ctrlKey || event.metaKey) {
      const back = event.shiftKey ? 'redo' : 'undo';
      const way = ({ z: back, y: 'redo' } as const)[key.toLowerCase()];
      return way && (() => work[way]());
    }
    if (session.get('mode') !== 'design' || !work.state.file) return undefined;
    if (key === 'Escape' && selection.get('request')?.prompt) return escape;
    if (key === 'Escape' && target.closest('.panel')) return () => stage.focus();
    if (target === stage.el && ARROWS[key]) return () => arrow(ARROWS[key]!, event);
    if (target === stage.el && key === 'Enter') return () => placing.placeInView();
    const isOnDesk = target === document.body || target.closest('.stage,.floating,#tree');
    return isOnDesk && !event.altKey ? (plain[key] ?? plain[key.toLowerCase()]) : undefined;
  }

  addEventListener('keydown', (event) => {
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    command();
  });
}
