import { STATUS_CODES } from 'node:http';
import type { Answer } from '../../shared/src/index';

export const EXCHANGE_NOTE = 'The answer by REST convention: no controller is run.';

export function httpMessage({ status, headers, body }: Answer): string {
  const statusLine = `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`.trimEnd();
  return [statusLine, ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`), '', body].join(
    '\n',
  );
}
