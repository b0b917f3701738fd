import { createScanner, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { spanOfNode } from '../runtime/json/spans';
import { lineNumberAt } from '../text/lines';
import { InvalidRequest } from './invalid-request';
import { forEachMember, type JsonNode, readTree } from './tree';

export const MAX_SAMPLE_DEPTH = 512;
const MAX_SAMPLE_VALUES = 200_000;

/** A key of a JSON object and its value. */
export interface JsonMember {
  readonly name: string;
  readonly key: JsonNode;
  readonly value: JsonNode;
}

export function invalidAt(node: JsonNode, message: string): InvalidRequest {
  return new InvalidRequest(message, spanOfNode(node));
}

function refusal(cause: string, start: number): InvalidRequest {
  return new InvalidRequest(`The sample ${cause}.`, { start, end: start + 1 });
}

/** A bracket, a comma, or the start of a string or a comment. */
const STRUCTURE = /[[\]{},"/]/g;
const REST_OF_PLAIN_STRING = /[^"\\\r\n]*"/y;

function skipPlainString(text: string): boolean {
  REST_OF_PLAIN_STRING.lastIndex = STRUCTURE.lastIndex;
  if (!REST_OF_PLAIN_STRING.test(text)) return false;
  STRUCTURE.lastIndex = REST_OF_PLAIN_STRING.lastIndex;
  return true;
}

/** The parser recurses and keeps a node for each value, so the limits are checked before it runs. */
function checkSize(text: string): void {
  const scanner = createScanner(text);
  let depth = 0;
  let commas = 0;
  for (STRUCTURE.lastIndex = 0; STRUCTURE.test(text);) {
    const start = STRUCTURE.lastIndex - 1;
    const mark = text[start];
    if (mark === '[' || mark === '{') depth++;
    else if (mark === ']' || mark === '}') depth = Math.max(depth - 1, 0);
    else if (mark === ',') commas++;
    else if (mark === '"' && skipPlainString(text)) continue;
    else {
      scanner.setPosition(start);
      scanner.scan();
      STRUCTURE.lastIndex = Math.max(scanner.getPosition(), start + 1);
    }
    if (depth > MAX_SAMPLE_DEPTH) throw refusal(`is nested deeper than ${MAX_SAMPLE_DEPTH} levels`, start);
    if (commas > MAX_SAMPLE_VALUES)
      throw refusal(`has more than ${MAX_SAMPLE_VALUES.toLocaleString('en')} values`, start);
  }
}

function syntaxError(text: string, { error, offset, length }: ParseError): InvalidRequest {
  const cause = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const line = lineNumberAt(text, offset);
  return new InvalidRequest(`The sample is not valid JSON: ${cause} on line ${line}.`, {
    start: offset,
    end: offset + length,
  });
}

/** JSON with comments and trailing commas. */
export function parseSample(source: string): JsonNode {
  const text = source.replace(/^\ufeff/, ' ');
  checkSize(text);
  const { root, error } = readTree(text);
  if (error) throw syntaxError(text, error);
  if (!root) throw new InvalidRequest('The sample is empty.', { start: 0, end: text.length });
  return root;
}

export function textOf(node: JsonNode, what: string): string {
  if (node.type !== 'string') throw invalidAt(node, `${what} must be a string.`);
  const text = String(node.value);
  if (/[\ud800-\udfff]/u.test(text)) throw invalidAt(node, `${what} has half of a surrogate pair.`);
  return text;
}

/** By name. Of two equal keys the last value wins, in the place of the first, as in PHP. */
export function fieldsOf(object: JsonNode): Map<string, JsonMember> {
  const fields = new Map<string, JsonMember>();
  forEachMember(object, (key, value) => {
    const name = textOf(key, 'A key');
    fields.set(name, { name, key, value });
  });
  return fields;
}
