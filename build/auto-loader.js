// Loads the files of dist/auto. The build puts this function at the top of the first one.
//
// A browser remembers that a module failed to load, and never asks for that address again. A file
// that imported another by name could so never be tried twice. Here each file is instead an ES module
// that imports nothing: it declares its needs to `define`, as AMD has it, and is fetched under a new
// address after each failure.

/** Gives the `define` of the first file, whose name is `firstId`. It runs that file at once. */
export function startLoader(firstId) {
  const requests = new Map();
  const failures = new Map();

  async function fetchFile(id) {
    const address = new URL(id, import.meta.url);
    if (failures.has(id)) address.search = `retry=${failures.get(id)}`;
    try {
      return await import(address.href);
    } catch {
      failures.set(id, (failures.get(id) ?? 0) + 1);
      throw new Error(
        `${address} could not be fetched. Check the connection, and that the whole of dist/auto is served.`,
      );
    }
  }

  /** Runs a file's factory. `found` holds the exports of the other files that it needs, by id. */
  function run(needs, factory, found, exports = {}) {
    // `import()` in the source becomes `require()`.
    const own = { exports, require: request };
    factory(...needs.map((need) => found.get(need) ?? own[need]));
    return exports;
  }

  async function loadFile(id) {
    const file = await fetchFile(id);
    const [needs, factory] = file.default((...args) => (args.length > 1 ? args : [[], ...args]));
    const others = needs.filter((need) => need.startsWith('./'));
    const found = await Promise.all(others.map(async (other) => [other, await request(other)]));
    return run(needs, factory, new Map(found));
  }

  function request(id) {
    if (!requests.has(id)) {
      const loading = loadFile(id);
      requests.set(id, loading);
      loading.catch(() => requests.delete(id));
    }
    return requests.get(id);
  }

  return (needs, factory) => {
    const exports = {};
    requests.set(firstId, Promise.resolve(exports));
    run(needs, factory, new Map(), exports);
  };
}
