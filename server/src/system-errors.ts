import { messageOf } from '../../shared/src/index';

/** Such as `ENOENT`; empty for an error without one. */
export function errorCodeOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

/** "permission denied (EACCES)", without the system call and the path that Node adds. */
export function causeOf(error: unknown): string {
  return messageOf(error).replace(/^(E[A-Z]+): ([^,]+),[^]*$/, '$2 ($1)');
}
