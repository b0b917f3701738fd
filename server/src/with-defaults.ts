import type { PreviewDefaults, PreviewOptions } from '../../shared/src/index';

/**
 * An editor's preview starts from the context of a response, which a plain call of the serializer does not: it
 * knows nothing of FOSRestBundle. An exchange takes that context by itself, and for its response alone. An
 * endpoint has its own.
 */
export function withDefaults<Options extends PreviewOptions>(
  options: Options,
  defaults: PreviewDefaults,
): Options {
  if (options.method || options.endpoint !== undefined || options.type === '') return options;
  const {
    groups = Object.keys(defaults.groups ?? []).length > 0 ? defaults.groups : undefined,
    version = defaults.version,
    serializeNull = defaults.serializeNull,
  } = options;
  return { ...options, groups, version, serializeNull };
}
