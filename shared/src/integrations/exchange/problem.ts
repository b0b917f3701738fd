import { encodeJson } from '../../runtime/json/encode';
import { JsonFlag } from '../../runtime/json/flags';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import type { Answer, ExchangeRequest } from './exchange-types';

const PROBLEMS = {
  unreadable: { status: 400, type: 'invalid_body_format', title: 'The request body cannot be read' },
  invalid: { status: 400, type: 'validation_error', title: 'There was a validation error' },
  unauthorized: { status: 401, type: 'authentication_error', title: 'Unauthorized' },
  missing: { status: 404, type: 'about:blank', title: 'Not Found' },
  failed: { status: 500, type: 'about:blank', title: 'Internal Server Error' },
};

/** Stays a JSON object even when its keys are 0, 1, 2. */
export function jsonObject(entries: Iterable<readonly [string, PhpValue]>): PhpObject {
  const object = new PhpObject('stdClass');
  for (const [key, value] of entries) object.properties.set(key, value);
  return object;
}

export function jsonBody({ pretty }: ExchangeRequest, fields: Readonly<Record<string, PhpValue>>): string {
  const flags = JsonFlag.UNESCAPED_SLASHES | JsonFlag.UNESCAPED_UNICODE | JsonFlag.INVALID_UTF8_SUBSTITUTE;
  return encodeJson(PhpArray.from(Object.entries(fields)), {
    flags: flags | (pretty ? JsonFlag.PRETTY_PRINT : 0),
  });
}

/** Problem details as in RFC 9457. */
export function problem(
  request: ExchangeRequest,
  kind: keyof typeof PROBLEMS,
  more: Readonly<Record<string, PhpValue>> = {},
): Answer {
  const { status, type, title } = PROBLEMS[kind];
  const base = type === 'about:blank' ? undefined : request.errorDocumentation;
  const link = base ? `${base}${/[#/=]$/.test(base) ? '' : '#'}${type}` : type;
  return {
    status,
    headers: {
      'Content-Type': 'application/problem+json',
      ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
    },
    body: jsonBody(request, { status: BigInt(status), type: link, title, ...more }),
  };
}
