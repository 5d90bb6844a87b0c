import type { Work } from './work';

const VERSION = 1;
const KEY = 'work';

/** The stored form. IndexedDB holds it, as a drawing can be too large for localStorage. */
interface Stored extends Work {
  svgwire: 'studio';
  version: number;
}

const result = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

let database: IDBDatabase | undefined;

const store = (mode: IDBTransactionMode): IDBObjectStore => {
  if (!database) throw new Error('its storage is turned off');
  return database.transaction('studio', mode).objectStore('studio');
};

/** Work from a newer studio is refused, and then nothing is stored over it. */
export async function restoreWork(): Promise<Work | undefined> {
  const opening = indexedDB.open('svgwire', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('studio');
  database = await result(opening);
  const stored: Stored | undefined = await result(store('readonly').get(KEY));
  if (!stored) return undefined;
  if (stored.version !== VERSION) {
    database = undefined;
    throw new Error('the stored work is from a newer studio, and has been left as it is');
  }
  return { file: stored.file, fields: stored.fields, wiring: stored.wiring };
}

export async function storeWork(work: Work): Promise<void> {
  const stored: Stored = { svgwire: 'studio', version: VERSION, ...work };
  const request = store('readwrite').put(stored, KEY);
  request.transaction?.commit();
  await result(request);
}
