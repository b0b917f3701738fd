// Only commands that read are run, without a shell, and none that applies a filter or refreshes the index.
import { spawnSync } from 'node:child_process';
import { InvalidRequest } from '../../../shared/src/index';
import { causeOf, errorCodeOf } from '../system-errors';

/** Git cannot give what is needed. The message says what to do about it. */
export class GitFailure extends InvalidRequest {}

export interface GitResult {
  readonly isOk: boolean;
  readonly output: Buffer;
  /** The first line of what it printed on standard error. */
  readonly reason: string;
}

/** A hook gets these, and they would point git at its repository wherever it is run. */
const OF_THE_CALLER = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX)$/;

/** A partial clone would fetch what it lacks. Older versions of git know only the second way to forbid that. */
const READ_ONLY = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none', GIT_OPTIONAL_LOCKS: '0' };

export function runGit(folder: string, args: readonly string[], input = ''): GitResult {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_THE_CALLER.test(name));
  // A file system monitor is a program that the repository's configuration names.
  const { status, stdout, stderr, error } = spawnSync(
    'git',
    ['-C', folder, '-c', 'core.fsmonitor=false', '--literal-pathspecs', ...args],
    { input, maxBuffer: Infinity, env: { ...Object.fromEntries(inherited), ...READ_ONLY, LC_ALL: 'C' } },
  );
  if (errorCodeOf(error) === 'ENOENT')
    throw new GitFailure(
      'git is needed to read a revision, and was not found. Install it, or add it to PATH.',
    );
  // A git that gives up leaves the rest of its input unread.
  if (error && errorCodeOf(error) !== 'EPIPE')
    throw new GitFailure(`git cannot be started: ${causeOf(error)}.`);
  const [reason = ''] = stderr.toString().split('\n');
  return { isOk: status === 0, output: stdout, reason: reason.replace(/^(?:fatal|error): /, '') };
}
