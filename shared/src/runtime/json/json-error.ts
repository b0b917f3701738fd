/** PHP's `JSON_ERROR_*` codes, by their names without the prefix. */
export const JsonErrorCode = {
  NONE: 0,
  DEPTH: 1,
  STATE_MISMATCH: 2,
  CTRL_CHAR: 3,
  SYNTAX: 4,
  UTF8: 5,
  RECURSION: 6,
  INF_OR_NAN: 7,
  UNSUPPORTED_TYPE: 8,
  INVALID_PROPERTY_NAME: 9,
  UTF16: 10,
  NON_BACKED_ENUM: 11,
};

const MESSAGES = [
  'No error',
  'Maximum stack depth exceeded',
  'State mismatch (invalid or malformed JSON)',
  'Control character error, possibly incorrectly encoded',
  'Syntax error',
  'Malformed UTF-8 characters, possibly incorrectly encoded',
  'Recursion detected',
  'Inf and NaN cannot be JSON encoded',
  'Type is not supported',
  'The decoded property name is invalid',
  'Single unpaired UTF-16 surrogate in unicode escape',
  'Non-backed enums have no default serialization',
];

export function jsonErrorMessage(code: number): string {
  return MESSAGES[code] ?? 'Unknown error';
}

/** What `json_last_error()` and `json_last_error_msg()` would report. */
export class JsonError extends Error {
  constructor(
    readonly code: number,
    /** When decoding, where in the text the fault is. */
    readonly offset = 0,
  ) {
    super(jsonErrorMessage(code));
  }
}
