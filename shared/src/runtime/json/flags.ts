/** PHP's `JSON_*` options, by their names without the prefix. */
export const JsonFlag = {
  HEX_TAG: 1,
  HEX_AMP: 2,
  HEX_APOS: 4,
  HEX_QUOT: 8,
  FORCE_OBJECT: 16,
  NUMERIC_CHECK: 32,
  UNESCAPED_SLASHES: 64,
  PRETTY_PRINT: 128,
  UNESCAPED_UNICODE: 256,
  PARTIAL_OUTPUT_ON_ERROR: 512,
  PRESERVE_ZERO_FRACTION: 1024,
  UNESCAPED_LINE_TERMINATORS: 2048,
  OBJECT_AS_ARRAY: 1,
  BIGINT_AS_STRING: 2,
  INVALID_UTF8_IGNORE: 1048576,
  INVALID_UTF8_SUBSTITUTE: 2097152,
  THROW_ON_ERROR: 4194304,
};

export const DEFAULT_JSON_DEPTH = 512;

/** Deeper nesting is not evaluated, whatever depth the caller allows. */
export const MAX_JSON_DEPTH = 1024;
