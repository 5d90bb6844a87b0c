// Keeps the work in IndexedDB, as a drawing can be too large for localStorage.

import type { Session } from '../models/session';
import { fromStored, toStored, type StoredWork } from '../models/stored-work';
import type { Work } from '../models/work';

const [DATABASE, STORE, KEY] = ['svgwire', 'studio', 'work'];

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function openDatabase(): Promise<IDBDatabase> {
  const opening = indexedDB.open(DATABASE, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  return resultOf(opening);
}

/** Restores the stored work, and then stores each step. What cannot be read is never overwritten. */
export async function keepWork(work: Work, session: Session): Promise<void> {
  const complain = (cause: unknown): void =>
    session.complain('This browser is not keeping your work', cause);
  try {
    const database = await openDatabase();
    const reading = database.transaction(STORE).objectStore(STORE).get(KEY);
    const stored: StoredWork | undefined = await resultOf(reading);
    if (stored) work.restore(fromStored(stored));
    work.on('step', () => {
      try {
        const transaction = database.transaction(STORE, 'readwrite');
        transaction.onabort = () => complain(transaction.error);
        transaction.objectStore(STORE).put(toStored(work.state), KEY);
        transaction.commit?.();
      } catch (cause) {
        complain(cause);
      }
    });
  } catch (cause) {
    complain(cause);
  }
}
