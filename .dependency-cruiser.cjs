// The core's layers, lowest first. A folder may import from those before it and from its own layer.
const layers = [
  'text|incremental',
  'formats|type-expression|php',
  'runtime',
  'project',
  'setup',
  'metadata',
  'types|calls',
  'shape',
  'samples',
  'serializer',
  'rules|features|saved-previews|schemas|changes',
  'integrations',
  'facade',
];

const core = (folders) => `^shared/src/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'core-stands-alone',
      severity: 'error',
      from: { path: '^shared/' },
      to: { path: '^(server|client)/' },
    },
    {
      name: 'through-the-facade',
      severity: 'error',
      from: { path: '^(server|client)/' },
      to: { path: '^shared/', pathNot: '^shared/src/index\\.ts$' },
    },
    ...layers.slice(0, -1).map((layer, index) => ({
      name: 'layers',
      severity: 'error',
      from: { path: core([layer]) },
      to: { path: core(layers.slice(index + 1)) },
    })),
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^(shared|server|client)/src/' },
};
