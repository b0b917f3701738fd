import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { InvalidRequest } from '../samples/invalid-request';
import { lineNumberAt } from '../text/lines';
import { optionFields, type PreviewOptions } from './options';

const formatVersion = 1;
/** Keeps the recursive JSON parser far from the end of the stack. */
const maxBrackets = 1000;

export function writeOptionsFile(options: PreviewOptions): string {
  const given = new Map(
    Object.entries({ ...options, type: options.endpoint ? options.type || undefined : options.type }),
  );
  const ordered = [...optionFields.keys()].map((key) => [key, given.get(key)]);
  return `${JSON.stringify({ formatVersion, ...Object.fromEntries(ordered) }, undefined, 2)}\n`;
}

/** Throws `InvalidRequest`, with `path` in its message, unless the text holds valid options. */
export function readOptionsFile(path: string, text: string): PreviewOptions {
  const { formatVersion: version, ...stored } = readObject(path, text.replace(/^\uFEFF/, ''));
  if (version !== formatVersion) {
    const newer = typeof version === 'number' && version > formatVersion;
    throw new InvalidRequest(
      newer
        ? `${path} was saved by a newer JMS Lens. Update to read it.`
        : `${path}: "formatVersion" must be ${formatVersion}.`,
    );
  }
  const options = 'endpoint' in stored ? { type: '', ...stored } : stored;
  assertOptions(path, options);
  return options;
}

function readObject(path: string, text: string): Record<string, unknown> {
  if ((text.match(/[[{]/g)?.length ?? 0) > maxBrackets) {
    throw new InvalidRequest(`${path} has more than ${maxBrackets} lists and objects.`);
  }
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const line = lineNumberAt(text, error.offset);
    throw new InvalidRequest(`${path}:${line} is not valid JSON (${printParseErrorCode(error.error)}).`);
  }
  if (root?.type !== 'object') throw new InvalidRequest(`${path} must hold a JSON object.`);
  return getNodeValue(root);
}

function assertOptions(path: string, options: object): asserts options is PreviewOptions {
  if (!('type' in options)) throw new InvalidRequest(`${path}: "type" is missing.`);
  for (const [key, value] of Object.entries(options)) {
    const expectation = optionFields.get(key);
    if (!expectation) {
      const known = [...optionFields.keys()].join(', ');
      throw new InvalidRequest(`${path}: "${key}" is not an option. The options are ${known}.`);
    }
    if (!expectation.accepts(value))
      throw new InvalidRequest(`${path}: "${key}" must be ${expectation.expected}.`);
  }
}
