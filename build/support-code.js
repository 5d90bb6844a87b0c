// Cuts the engine's source into the pieces that an exported mapping takes its support code from.
// esbuild joins the modules in one scope, where no two things share a name. Each declaration of
// that scope, and each operator's definition, then becomes a piece.

import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { parseAst } from 'rollup/parseAst';

const FOLDER = '../lib/engine/export/javascript/';
const ENTRY = fileURLToPath(new URL(`${FOLDER}support/index.ts`, import.meta.url));

/** What only forms, formulas and the compiler read of an operator's definition. */
const UNUSED_KEYS = ['blanks', 'around', 'zeroIfOmitted', 'alsoTakes'];

/** Only the XML reader gives a value a layout, and exported code is handed plain data. */
const NO_XML_COPIES = {
  names: ['xmlCopiesPart'],
  code: `const xmlCopiesPart = {
  get() {
    throw new TypeError("Exported code takes plain data.");
  }
};`,
  uses: [],
};

function joinedSource() {
  const { outputFiles } = buildSync({
    entryPoints: [ENTRY],
    bundle: true,
    format: 'esm',
    write: false,
    // Fields that are declared first and set later would make each walk of a list slower.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  return outputFiles[0].text.replaceAll('/* @__PURE__ */ ', '');
}

/** Visits a node and all beneath it but the names of members, until `enter` gives false. */
function walk(node, enter) {
  if (enter(node) === false) return;
  for (const [key, value] of Object.entries(node)) {
    if ((key === 'key' || key === 'property') && !node.computed) continue;
    for (const child of [value].flat()) if (child?.type) walk(child, enter);
  }
}

function namesIn(node) {
  const names = new Set();
  walk(node, ({ type, name }) => void (type === 'Identifier' && names.add(name)));
  return [...names];
}

const isNamespace = ({ expression }) => expression?.callee?.name === '__export';
const declaratorOf = (statement) => statement.declarations?.[0] ?? statement;

/** For each function that gives a part, such as `dates`, the names of that part's members. */
function partsOf(statements, valueOf) {
  const namespaces = new Map(
    statements.filter(isNamespace).map(({ expression }) => {
      const [{ name }, { properties }] = expression.arguments;
      return [name, new Map(properties.map(({ key, value }) => [key.name, value.body.name]))];
    }),
  );
  function membersGivenBy(call) {
    if (call?.type !== 'CallExpression') return undefined;
    const { object, name } = call.callee;
    if (!object) return membersGivenBy(valueOf(name)?.body);
    return namespaces.get(valueOf(object.name)?.properties?.[0]?.value?.body?.name);
  }
  return { namespaces, membersGivenBy };
}

function edited(source, node, edits) {
  let code = '';
  let at = node.start;
  for (const [start, end, text] of edits.sort(([a], [b]) => a - b)) {
    code += source.slice(at, start) + text;
    at = end;
  }
  return code + source.slice(at, node.end);
}

/** A node's code and the names that it uses. `dates().toMoment` becomes `toMoment`. */
function cut(node, source, { membersGivenBy }) {
  const uses = new Set();
  const edits = [];
  walk(node, (inner) => {
    const { type, start, end } = inner;
    if (type === 'Identifier') uses.add(inner.name);
    if (type === 'Property' && UNUSED_KEYS.includes(inner.key.name)) {
      const indent = /\s*$/.exec(source.slice(start - 20, start))[0];
      edits.push([start - indent.length, source[end] === ',' ? end + 1 : end, '']);
      return false;
    }
    const member =
      type === 'MemberExpression' && membersGivenBy(inner.object)?.get(inner.property.name);
    if (!member) return true;
    uses.add(member);
    edits.push([start, end, member]);
    return false;
  });
  return { code: edited(source, node, edits), uses: [...uses] };
}

/** Where two modules have one name, esbuild numbers the later. What a mapping calls gets it back. */
function withPublicNames(source) {
  const tree = parseAst(source);
  const swaps = new Map();
  for (const { local, exported } of tree.body.at(-1).specifiers) {
    if (local.name !== exported.name)
      swaps.set(local.name, exported.name).set(exported.name, local.name);
  }
  const edits = [];
  walk(tree, ({ type, name, start, end, shorthand, key }) => {
    if (shorthand && swaps.has(key.name)) edits.push([start, start, `${key.name}: `]);
    if (type === 'Identifier' && swaps.has(name)) edits.push([start, end, swaps.get(name)]);
  });
  return edited(source, tree, edits);
}

function cutPieces() {
  const source = withPublicNames(joinedSource());
  const { body } = parseAst(source);
  const statements = body.slice(0, -1);
  const declared = new Map(
    statements
      .map(declaratorOf)
      .flatMap((each) => (each.id ? namesIn(each.id).map((name) => [name, each]) : [])),
  );
  const valueOf = (name) => declared.get(name)?.init;
  const parts = partsOf(statements, valueOf);
  const assigned = new Set();
  for (const statement of statements) {
    walk(statement, ({ type, left, argument }) => {
      if (/^(Assignment|Update)Expression$/.test(type)) assigned.add((left ?? argument).name);
    });
  }
  const tables = namesIn(valueOf('builtInFamilies')).map((name) => valueOf(name).name ?? name);
  const called = body.at(-1).specifiers.map(({ local }) => local.name);

  function operatorPiece({ key, value }) {
    const name = `${key.name}Operator`;
    const { code, uses } = cut(value, source, parts);
    const outdented = code.replaceAll('\n  ', '\n');
    return { names: [name], code: `const ${name} = ${outdented};`, uses, isPublic: true };
  }

  function piecesOf(statement) {
    const { id, init } = declaratorOf(statement);
    if (isNamespace(statement) || id?.name === 'builtInFamilies') return [];
    if (!id) throw new Error(`This cannot be exported: ${cut(statement, source, parts).code}`);
    if (NO_XML_COPIES.names.includes(id.name)) return NO_XML_COPIES;
    if (tables.includes(id.name)) return init.properties.map(operatorPiece);
    const names = namesIn(id);
    const members = [...(parts.namespaces.get(id.name) ?? [])];
    if (members.length > 0) {
      const getters = members.map(([key, name]) => `  get ${key}() { return ${name}; },\n`);
      const uses = members.map(([, name]) => name);
      return { names, code: `const ${id.name} = {\n${getters.join('')}};`, uses };
    }
    const { code, uses } = cut(statement, source, parts);
    const keyword = names.some((name) => assigned.has(name)) ? 'let' : 'const';
    const isPublic = called.includes(id.name) || undefined;
    return { names, code: code.replace(/^var\b/, keyword), uses, isPublic };
  }

  return statements.flatMap(piecesOf);
}

function reachable(pieces) {
  const byName = new Map(pieces.flatMap((piece) => piece.names.map((name) => [name, piece])));
  const reached = new Set(pieces.filter(({ isPublic }) => isPublic));
  // The set grows while it is walked.
  for (const { uses } of reached) {
    for (const name of uses) if (byName.has(name)) reached.add(byName.get(name));
  }
  return pieces.filter((piece) => reached.has(piece));
}

/** What lib/engine/export/javascript/pieces.ts stands for. */
export function supportPieces() {
  const all = reachable(cutPieces());
  const places = new Map(all.flatMap(({ names }, at) => names.map((name) => [name, at])));
  return all.map(({ uses, ...piece }, at) => ({
    ...piece,
    needs: uses.map((name) => places.get(name)).filter((each) => each !== undefined && each !== at),
  }));
}

export const piecesModule = () => `export const pieces = ${JSON.stringify(supportPieces())};`;

export const supportCode = () => ({
  name: 'support-code',
  // The copy that loads code on demand has the same file in another folder.
  load: {
    order: 'pre',
    handler: (id) => (/export[\\/]javascript[\\/]pieces\.ts$/.test(id) ? piecesModule() : null),
  },
});
