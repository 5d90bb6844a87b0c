// Keeps the work in IndexedDB, as a drawing can be too large for localStorage.

import type { Session } from '../models/session';
import { fromStored, toStored, type StoredWork } from '../models/stored-work';
import type { DrawingFile, Feed, Work } from '../models/work';

const [DATABASE, STORE, KEY, HANDED] = ['svgwire', 'studio', 'work', 'handed'];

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

export interface Handed extends DrawingFile {
  /** With this, the drawing is a whole example, and takes nothing over from the stored work. */
  example?: { settings?: object; feed?: Feed };
}

/** Leaves a drawing for the studio to open next. It is for another page of the same site. */
export async function handOver(file: File, example?: Handed['example']): Promise<void> {
  const handed: Handed = { name: file.name, bytes: await file.arrayBuffer(), example };
  const transaction = (await openDatabase()).transaction(STORE, 'readwrite');
  transaction.objectStore(STORE).put(handed, HANDED);
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Gives the drawing that was handed over, if any, and only once. */
export async function takeHanded(): Promise<Handed | undefined> {
  const store = (await openDatabase()).transaction(STORE, 'readwrite').objectStore(STORE);
  const reading = store.get(HANDED);
  store.delete(HANDED);
  return resultOf(reading);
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
