import { NO_WORK, type WorkState } from './work';

const VERSION = 2;

export interface StoredWork extends Partial<WorkState> {
  svgwire: 'studio';
  version: number;
}

/** Each brings a record of that version to the next. */
const migrations: Record<number, (stored: StoredWork) => StoredWork> = {
  1: (stored) => ({ ...stored, version: 2, tables: {}, places: {} }),
};

export const toStored = (state: WorkState): StoredWork => ({
  svgwire: 'studio',
  version: VERSION,
  ...state,
});

/** It throws for a record that this studio cannot read. */
export function fromStored(stored: StoredWork): WorkState {
  if (stored.version !== VERSION) {
    const migrate = migrations[stored.version];
    if (migrate) return fromStored(migrate(stored));
    throw new Error('the stored work is from a newer studio, and has been left as it is');
  }
  const state = Object.entries(stored).filter(([key]) => key !== 'svgwire' && key !== 'version');
  return { ...NO_WORK, ...Object.fromEntries(state) };
}
