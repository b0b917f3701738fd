import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';

/** Composer's files are large and valid, so the tolerant parser only gets the half-typed ones. */
export function parseJson(text: string | undefined): unknown {
  if (text === undefined) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text);
  }
}

function parseLeniently(text: string): unknown {
  try {
    return parse(text, [], { allowTrailingComma: true });
  } catch {
    // Nesting deeper than the stack.
    return undefined;
  }
}

/** In words, such as "comma expected". */
export function jsonErrorCause({ error }: ParseError): string {
  return printParseErrorCode(error)
    .replace(/\B[A-Z](?=[a-z])/g, ' $&')
    .toLowerCase();
}

/** Empty for anything but an object or an array. */
export function fieldsOf(value: unknown): ReadonlyMap<string, unknown> {
  return new Map(typeof value === 'object' && value !== null ? Object.entries(value) : []);
}

export function itemsOf(value: unknown): unknown[] {
  return [...fieldsOf(value).values()];
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** A string, or a list of them. */
export function stringsOf(value: unknown): string[] {
  return typeof value === 'string' ? [value] : itemsOf(value).filter((item) => typeof item === 'string');
}
