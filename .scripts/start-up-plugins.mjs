// Plug-ins for esbuild that shorten the start of a bundle.

/** Puts a module of our own in the place of each one that matches. Only that one imports the original. */
function standIn(name, filter, contentsFor, original) {
  return {
    name,
    setup(build) {
      build.onResolve({ filter }, ({ path, namespace }) =>
        namespace === name ? original(path) : { path, namespace: name },
      );
      build.onLoad({ filter, namespace: name }, ({ path }) => ({
        contents: contentsFor(path),
        resolveDir: '.',
      }));
    },
  };
}

/** Loads some of Node's modules when they are first used. An import copies properties, but keeps the prototype. */
export const lazyBuiltIns = standIn(
  'lazy-built-in',
  /^(?:node:)?(?:child_process|crypto|http)$/,
  (path) => `module.exports = Object.create(
    new Proxy({}, { get: (_, name) => (name === '__esModule' ? undefined : require('${path}')[name]) }),
  );`,
  (path) => ({ path, external: true }),
);

/** Each file that imports a CommonJS module would copy all its exports, of which this one has hundreds. */
export const importedOnce = standIn(
  'imported-once',
  /^vscode-languageserver$/,
  (path) => `export * from '${path}';`,
  () => undefined,
);
