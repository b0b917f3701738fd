import { statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf, normalizePath } from '../../../shared/src/index';

export const EXIT = { ok: 0, faults: 1, cannotRun: 2 };

export interface Command {
  readonly summary: string;
  readonly help: string;
  /** The exit status, or none from a command that keeps running. */
  run(args: string[]): Promise<number | undefined>;
}

/** A mistake in how the command was called, shown without a stack trace. */
export class CannotRun extends Error {}

/** Every command takes options and at most one other argument. */
export function parseArguments<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ args: string[]; options: Options; allowPositionals: true }>> {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    if (parsed.positionals.length > 1) throw new Error(`Unexpected argument '${parsed.positionals[1]}'`);
    return parsed;
  } catch (error) {
    throw new CannotRun(`${messageOf(error).split('. To specify')[0]}. See --help.`);
  }
}

export function oneOf<const Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === value);
  if (choice === undefined) throw new CannotRun(`--${flag} takes ${choices.join(', ')}; not "${value}".`);
  return choice;
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw new CannotRun(`Cannot open "${path}": ${messageOf(error)}`);
  }
}

/** An existing folder as a path of the core. */
export function folderArgument(path = '.'): string {
  const stats = statsOf(path);
  if (!stats?.isDirectory())
    throw new CannotRun(`"${path}" ${stats ? 'is not a folder' : 'does not exist'}.`);
  return normalizePath(resolve(path));
}
