import { fitsInt } from '../../../text/integers';
import { isScalarOrNull, toInt } from '../../coercion';
import { NotEvaluated } from '../../errors';
import { PhpArray, type PhpValue } from '../../value';
import { define, type FunctionEntry } from '../define';
import * as p from '../parameters';

export const Filter = {
  VALIDATE_INT: 257,
  VALIDATE_BOOL: 258,
  VALIDATE_BOOLEAN: 258,
  VALIDATE_FLOAT: 259,
  VALIDATE_URL: 273,
  VALIDATE_EMAIL: 274,
  DEFAULT: 516,
  UNSAFE_RAW: 516,
  SANITIZE_NUMBER_INT: 519,
  NULL_ON_FAILURE: 134217728,
};

const trimmed = (text: string): string => /[^ \t\n\r\v](?:.*[^ \t\n\r\v])?/s.exec(text)?.[0] ?? '';

function validInt(text: string): bigint | undefined {
  return /^[+-]?(?:0|[1-9]\d{0,18})$/.test(text) && fitsInt(BigInt(text)) ? BigInt(text) : undefined;
}

function validBool(text: string): boolean | undefined {
  return /^(?:1|true|on|yes)$/i.test(text) || (/^(?:0|false|off|no|)$/i.test(text) ? false : undefined);
}

function validFloat(text: string): number | undefined {
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return undefined;
  const value = Number(text);
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(text))) return undefined;
  return /[.e]/i.test(text) ? value : value + 0;
}

const LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const EMAIL = new RegExp(`^(?=[^@]{1,64}@)${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)+(?=[a-z])${LABEL}$`, 'i');
const WEB_URL = new RegExp(
  `^https?://(?=[^/?#]{1,253}(?:[/?#]|$))${LABEL}(?:\\.${LABEL})*(?::\\d{1,4})?(?:[/?#][!-~]*)?$`,
  'i',
);

function validEmail(text: string): string | undefined {
  if (/["[]/.test(text))
    throw new NotEvaluated('validating an e-mail address with quotes or brackets is not supported');
  return text.length <= 254 && EMAIL.test(text) ? text : undefined;
}

function validUrl(text: string): string | undefined {
  if (!text.includes(':') || /[^!-~]/.test(text)) return undefined;
  if (!WEB_URL.test(text)) throw new NotEvaluated('validating this form of URL is not supported');
  return text;
}

/** A filter gives undefined for a text that it refuses. */
const FILTERS = new Map<number, (text: string) => PhpValue | undefined>([
  [Filter.VALIDATE_INT, (text) => validInt(trimmed(text))],
  [Filter.VALIDATE_BOOL, (text) => validBool(trimmed(text))],
  [Filter.VALIDATE_FLOAT, (text) => validFloat(trimmed(text))],
  [Filter.VALIDATE_EMAIL, validEmail],
  [Filter.VALIDATE_URL, validUrl],
  [Filter.DEFAULT, (text) => text],
  [Filter.SANITIZE_NUMBER_INT, (text) => text.replace(/[^\d+-]/g, '')],
]);

export const filterFunctions: readonly FunctionEntry[] = [
  define(
    'filter_var',
    { value: p.mixed, filter: p.optional(p.int, Filter.DEFAULT), options: p.optional(p.mixed, 0n) },
    ({ value, filter, options }, { host }) => {
      const flags = Number(toInt(options instanceof PhpArray ? (options.get('flags') ?? 0n) : options));
      const apply = FILTERS.get(filter);
      if (
        !apply ||
        flags & ~Filter.NULL_ON_FAILURE ||
        (options instanceof PhpArray && options.has('options'))
      ) {
        throw new NotEvaluated('filter_var() is not supported with this filter or these options');
      }
      const failure = flags & Filter.NULL_ON_FAILURE ? null : false;
      if (!isScalarOrNull(value) && !host.isInstance(value, 'Stringable')) return failure;
      return apply(host.stringify(value)) ?? failure;
    },
  ),
];
