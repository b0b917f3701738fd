import { bundledPath } from '../open-workspace';
import type { PhpOptions } from '../php-bridge/index';
import { CannotRun, type parseArguments } from './command';

export const phpFlags = {
  php: { type: 'boolean' },
  kernel: { type: 'boolean' },
  env: { type: 'string' },
  'kernel-class': { type: 'string' },
  'php-command': { type: 'string' },
  timeout: { type: 'string' },
} as const;

export const PHP_FLAGS_HELP = `These run the project's code, so use them only on a project that you trust:

  --php                Run the request on the project's PHP and vendor/
  --kernel             The same with the Symfony kernel booted, and its jms_serializer service
  --env NAME           The kernel's environment (default: the application's APP_ENV)
  --kernel-class NAME  The kernel, where it is not detected
  --php-command WORDS  Such as 'docker compose exec -T app php', or a JSON list (default: php)
  --timeout SECONDS    When PHP is stopped (default: 20)`;

type PhpValues = ReturnType<typeof parseArguments<typeof phpFlags>>['values'];

const MAX_SECONDS = 600;

function commandArgument(text: string): string[] {
  if (!text.trimStart().startsWith('[')) return text.split(/\s+/).filter(Boolean);
  try {
    const words: unknown = JSON.parse(text);
    if (Array.isArray(words) && words.every((word) => typeof word === 'string')) return words;
  } catch {
    // Refused below, like a list of anything else.
  }
  throw new CannotRun('--php-command is not a JSON list of words, such as ["php", "-n"].');
}

function refuseWithout(values: PhpValues, needed: string, ...flags: (keyof PhpValues)[]): void {
  const given = flags.find((flag) => values[flag] !== undefined);
  if (given) throw new CannotRun(`--${given} needs ${needed}.`);
}

/** Undefined unless a flag asks for the project's code to be run. */
export function phpOptions(values: PhpValues): PhpOptions | undefined {
  if (!values.kernel) refuseWithout(values, '--kernel', 'env', 'kernel-class');
  if (!values.kernel && !values.php) {
    refuseWithout(values, '--php or --kernel', 'php-command', 'timeout');
    return undefined;
  }
  const seconds = values.timeout === undefined ? undefined : Number(values.timeout);
  if (seconds !== undefined && !(seconds > 0 && seconds <= MAX_SECONDS))
    throw new CannotRun(`--timeout takes a positive number of seconds, up to ${MAX_SECONDS}.`);
  return {
    command: commandArgument(values['php-command'] ?? 'php'),
    timeoutMs: seconds && seconds * 1000,
    scriptDirectory: bundledPath('php'),
    kernel: values.kernel ? { className: values['kernel-class'], environment: values.env } : undefined,
  };
}
