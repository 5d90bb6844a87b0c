// Keeps the page's work in IndexedDB, since a sample can be bytes, and too large for localStorage.

import type { MapperOptions, MapperView } from '../../lib/entries/index';

type Preview = ReturnType<MapperView['previewOptions']>;

const STORE = 'work';
let database: IDBDatabase;

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** The options that open what was last worked on, if anything was. */
export async function storedWork(): Promise<MapperOptions | undefined> {
  const opening = indexedDB.open('svgwire-mapper', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  database = await resultOf(opening);
  const store = database.transaction(STORE).objectStore(STORE);
  const [mapping, preview] = await Promise.all([
    resultOf<string | undefined>(store.get('mapping')),
    resultOf<Preview | undefined>(store.get('preview')),
  ]);
  return mapping === undefined ? undefined : { mapping, ...preview };
}

/** Stores each change. Call it after `storedWork`. */
export function keepWork(editor: MapperView, onFailure: (cause: unknown) => void): void {
  function store(): void {
    try {
      // Both are written together, so that another tab never leaves its samples with this mapping.
      const transaction = database.transaction(STORE, 'readwrite');
      transaction.onabort = () => onFailure(transaction.error);
      transaction.objectStore(STORE).put(JSON.stringify(editor.mapping), 'mapping');
      transaction.objectStore(STORE).put(editor.previewOptions(), 'preview');
      transaction.commit?.();
    } catch (cause) {
      onFailure(cause);
    }
  }

  // A drag changes the mapping in every frame, and is stored when it ends.
  let isPressed = false;
  let isStale = false;
  function storeIfDue(): void {
    if (isPressed || !isStale) return;
    isStale = false;
    store();
  }
  addEventListener('pointerdown', () => (isPressed = true), true);
  for (const type of ['pointerup', 'pointercancel', 'contextmenu', 'keydown', 'blur', 'pagehide']) {
    const release = (): void => {
      isPressed = false;
      storeIfDue();
    };
    addEventListener(type, release, type !== 'blur');
  }
  editor.on('change sample settings', () => {
    isStale = true;
    queueMicrotask(storeIfDue);
  });
}
