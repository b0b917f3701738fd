import type { ContextDefaults, PreviewOptions } from '../../shared/src/index';

/**
 * An editor's preview starts from the context of a response, which a plain call of the serializer does not: it
 * knows nothing of FOSRestBundle. An exchange takes that context by itself, and for its response alone. An
 * endpoint has its own.
 */
export function withDefaults<Options extends PreviewOptions>(
  options: Options,
  defaults: ContextDefaults,
): Options {
  if (options.method || options.endpoint !== undefined) return options;
  const {
    groups = defaults.groups?.length ? defaults.groups : undefined,
    version = defaults.version,
    serializeNull = defaults.serializeNull,
  } = options;
  return { ...options, groups, version, serializeNull };
}
