import { encodeJson } from '../runtime/json/encode';
import { JsonError } from '../runtime/json/json-error';
import type { PhpValue } from '../runtime/value';
import type { Run } from './run';

/** A value as JMS quotes it in its messages: by `json_encode`, whose failure prints as nothing. */
export function jsonInMessage({ env }: Run, value: PhpValue): string {
  try {
    return encodeJson(value, { host: env.interpreter });
  } catch (error) {
    if (error instanceof JsonError) return '';
    throw error;
  }
}
