import { posix } from 'node:path';
import { jsonText } from '../escape';
import type { Report } from './report';

export function jsonReport({ folder, entries, failures }: Report): string {
  const fileOf = (path: string): string => posix.relative(folder, path) || '.';
  return jsonText({
    diagnostics: entries.map(({ path, line, range, severity, code, message }) => ({
      file: fileOf(path),
      line,
      ...range,
      severity,
      code,
      message,
    })),
    ...(failures.length > 0 && {
      failures: failures.map(({ path, message }) => ({ file: fileOf(path), message })),
    }),
  });
}
