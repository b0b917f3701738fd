import { ACCEPTED_FILE } from '../../changes/accepted';
import { CannotRun, folderArgument, oneOf, parseArguments } from '../command';

const FORMATS = ['text', 'json', 'markdown', 'github', 'sarif'] as const;
const FAILING_LEVELS = ['breaking', 'exposed', 'unknown'] as const;

export const DIFF_HELP = `Usage: jms-lens diff [BASE [HEAD]] [OPTIONS]

Lists what changes for an API's clients between two git revisions. BASE defaults to HEAD, and
without a second revision the files on disk count. BASE...HEAD starts from their merge base;
BASE... compares the files on disk with it. Nothing in the repository is changed.

  --root DIR       The project's folder (default: the current one)
  --format F       text (default), json, markdown, github or sarif
  --fail-on L      Exit with 1 from this level up: breaking (default), exposed or unknown
  --accept REASON  Add the changes that would fail to ${ACCEPTED_FILE}

Exit status: 0 passed, 1 a change at that level, 2 could not run.`;

export interface DiffOptions {
  readonly base: string;
  readonly head: string | undefined;
  readonly folder: string;
  readonly format: (typeof FORMATS)[number];
  readonly failOn: (typeof FAILING_LEVELS)[number];
  readonly reason: string | undefined;
}

export function diffOptions(args: string[]): DiffOptions {
  const { values, positionals } = parseArguments(
    args,
    {
      root: { type: 'string' },
      format: { type: 'string', default: 'text' },
      'fail-on': { type: 'string', default: 'breaking' },
      accept: { type: 'string' },
    },
    2,
  );
  const [base = 'HEAD', head] = positionals;
  const reason = values.accept?.trim();
  if (reason === '') throw new CannotRun('--accept takes the reason why the changes are intended.');
  return {
    base,
    head,
    folder: folderArgument(values.root),
    format: oneOf('format', values.format, FORMATS),
    failOn: oneOf('fail-on', values['fail-on'], FAILING_LEVELS),
    reason,
  };
}
