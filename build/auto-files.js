// Decides which modules share a file of dist/auto. Left alone, Rollup makes a file for each set of
// modules that a different set of parts uses. That gives dozens of tiny files, which compress badly.

/** The parts whose code is kept apart. Any other part takes what it shares from one of these. */
const MAIN_PARTS = {
  drawing: 'views/diagram/scenery.ts',
  formulas: 'features/formulas/formulas.ts',
  patterns: 'engine/formatter/field-patterns.ts',
  dates: 'engine/values/dates.ts',
  regex: 'base/safe-regex/search.ts',
  zoom: 'features/zoom/zoom.ts',
  select: 'features/select/select.ts',
  // Whatever reads documents, as a table or a feed does, finds the readers here too.
  engine: ['engine/transform.ts', 'formats/read-schema.ts'],
  mapper: 'entries/auto/mapper.ts',
};

/** For a main part, those that it never comes without, or that it needs nearly all of. */
const COMES_WITH = { engine: ['formulas', 'dates'], dates: ['formulas'], select: ['zoom'] };

/** The name of the file for a module that these main parts need. */
function fileFor(users, first) {
  // Every page has a drawing or a mapper, so what both need is needed by all.
  if (users.includes('drawing')) return users.includes('mapper') ? first : 'drawing';
  // Formulas and patterns share too little for a file of its own.
  if (users.includes('formulas') && users.includes('patterns')) return first;
  // A part that is never used without another one shares its code through that one's file.
  const implied = (name) => COMES_WITH[name]?.some((other) => users.includes(other));
  return users.filter((name) => !implied(name)).join('-') || undefined;
}

function reachedFrom(paths, { getModuleIds, getModuleInfo }) {
  const idOf = (path) => [...getModuleIds()].find((id) => id.replaceAll('\\', '/').endsWith(path));
  const reached = new Set([paths].flat().map(idOf));
  // The set grows while it is walked.
  for (const each of reached) {
    for (const imported of getModuleInfo(each).importedIds) reached.add(imported);
  }
  return reached;
}

/** For Rollup's `manualChunks`. `input` is the module of the first file, and `first` its name. */
export function fileOfModule(input, first) {
  let inFirst, inParts;
  return (id, graph) => {
    inFirst ??= reachedFrom(input, graph);
    inParts ??= Object.entries(MAIN_PARTS).map(([name, path]) => [name, reachedFrom(path, graph)]);
    if (inFirst.has(id)) return first;
    const users = inParts.filter(([, modules]) => modules.has(id)).map(([name]) => name);
    return fileFor(users, first);
  };
}
