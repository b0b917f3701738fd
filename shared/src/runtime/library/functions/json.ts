import { PhpThrow } from '../../errors';
import { decodeJson } from '../../json/decode';
import { encodeJson } from '../../json/encode';
import { DEFAULT_JSON_DEPTH, JsonFlag } from '../../json/flags';
import { JsonError, JsonErrorCode, jsonErrorMessage } from '../../json/json-error';
import type { Host } from '../../native';
import type { PhpValue } from '../../value';
import { define, textCost, type FunctionEntry } from '../define';
import * as p from '../parameters';

const lastErrors = new WeakMap<Host, number>();
const lastError = (host: Host): number => lastErrors.get(host) ?? JsonErrorCode.NONE;

/** Reports a `JsonError` in the way that the flags ask for. */
function reporting(host: Host, throws: boolean, failure: PhpValue, run: () => PhpValue): PhpValue {
  if (!throws) lastErrors.delete(host);
  try {
    return run();
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    if (!throws) {
      lastErrors.set(host, error.code);
      return failure;
    }
    const thrown = new PhpThrow('JsonException', error.message);
    thrown.object = host.construct('JsonException', [error.message, BigInt(error.code)]);
    throw thrown;
  }
}

const options = { flags: p.optional(p.int, 0), depth: p.optional(p.int, DEFAULT_JSON_DEPTH) };

export const jsonFunctions: readonly FunctionEntry[] = [
  define('json_encode', { value: p.mixed, ...options }, ({ value, flags, depth }, { host }) => {
    const throws = Boolean(flags & JsonFlag.THROW_ON_ERROR) && !(flags & JsonFlag.PARTIAL_OUTPUT_ON_ERROR);
    const onPartialError = (error: JsonError): void => void lastErrors.set(host, error.code);
    return reporting(host, throws, false, () => encodeJson(value, { flags, depth, host, onPartialError }));
  }),
  define(
    'json_decode',
    { json: p.string, associative: p.maybe(p.bool), depth: options.depth, flags: options.flags },
    ({ json, associative, depth, flags }, call) => {
      if (depth < 1 && json !== '') throw call.invalid('depth', 'must be greater than 0');
      call.host.spend(textCost(json.length * 4));
      const asArrays = associative ?? Boolean(flags & JsonFlag.OBJECT_AS_ARRAY);
      return reporting(call.host, Boolean(flags & JsonFlag.THROW_ON_ERROR), null, () =>
        decodeJson(json, { associative: asArrays, depth, flags }),
      );
    },
  ),
  define('json_last_error', {}, (_, { host }) => BigInt(lastError(host))),
  define('json_last_error_msg', {}, (_, { host }) => jsonErrorMessage(lastError(host))),
];
