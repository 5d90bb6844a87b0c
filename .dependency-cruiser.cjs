// A folder of lib/ imports only from the rows below its own.
const layers = [
  ['entries'],
  ['hosts', 'studio'],
  ['features'],
  ['views'],
  ['gestures', 'drawing'],
  ['models'],
  ['engine'],
  ['formats'],
  ['base'],
];

const oneWay = layers.flatMap((row, depth) =>
  row.map((folder) => {
    const above = layers.slice(0, depth + 1).flat();
    return {
      name: `${folder}-imports-only-lower-folders`,
      severity: 'error',
      from: { path: `^lib/${folder}/` },
      to: { path: `^lib/(${above.join('|')})/`, pathNot: `^lib/${folder}/` },
    };
  }),
);

// A built-in feature may use only what an outside one can.
const features = [
  {
    name: 'a-feature-imports-no-other',
    severity: 'error',
    from: { path: '^lib/features/([^/]+)/' },
    to: { path: '^lib/features/', pathNot: '^lib/features/$1/' },
  },
  {
    name: 'a-feature-uses-only-the-contract',
    severity: 'error',
    from: { path: '^lib/features/[^/]+/' },
    to: { path: '^lib/views/diagram/', pathNot: '^lib/views/diagram/feature\\.ts$' },
  },
];

// The studio has the rest from the global SvgWire, as any page does.
const studio = {
  name: 'the-studio-uses-only-the-public-api',
  severity: 'error',
  from: { path: '^lib/studio/' },
  to: { pathNot: '^lib/(studio/|base/(view|model)\\.ts$|views/formula-editor/)' },
};

module.exports = {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    ...oneWay,
    ...features,
    studio,
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    includeOnly: '^lib/',
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
