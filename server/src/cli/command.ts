import { statSync, type Stats } from 'node:fs';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf } from '../../../shared/src/index';
import { causeOf } from '../system-errors';
import { absolutePath } from './paths';

export const EXIT = { ok: 0, faults: 1, cannotRun: 2 };

export interface Command {
  readonly summary: string;
  readonly help: string;
  /** The exit status, or none from a command that keeps running. */
  run(args: string[]): Promise<number | undefined>;
}

/** A mistake in how the command was called, shown without a stack trace. */
export class CannotRun extends Error {}

/** A command takes options and, unless it says otherwise, at most one other argument. */
export function parseArguments<const Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
  maxPositionals = 1,
): ReturnType<typeof parseArgs<{ args: string[]; options: Options; allowPositionals: true }>> {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const surplus = parsed.positionals[maxPositionals];
    if (surplus !== undefined) throw new Error(`Unexpected argument '${surplus}'`);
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

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw new CannotRun(`Cannot open "${path}": ${causeOf(error)}.`);
  }
}

/** An existing folder as a path of the core. */
export function folderArgument(path = '.'): string {
  const stats = statsOf(path);
  if (!stats?.isDirectory())
    throw new CannotRun(`"${path}" ${stats ? 'is not a folder' : 'does not exist'}.`);
  return absolutePath(path);
}
