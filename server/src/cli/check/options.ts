import type { Severity } from '../../../../shared/src/index';
import { oneOf, parseArguments } from '../command';
import { SEVERITIES } from '../reports/report';

const FORMATS = ['text', 'json', 'github', 'sarif', 'gitlab', 'checkstyle'] as const;

export const CHECK_HELP = `Usage: jms-lens check [PATH...] [OPTIONS]

Reports the mistakes in the JMS mappings of files and folders (default: the current folder).
Files that git ignores are left out unless they are named.

  --format F              text (default), json, github, sarif, gitlab or checkstyle
  --fail-on S             Exit with 1 from this severity up: error (default), warning, info or hint
  --min-severity S        Hide milder diagnostics, except those that fail the run
                          (default: hint for json, info otherwise)
  --fix                   First apply the safe fixes, which need no guess
  --record-baseline FILE  Write the current diagnostics to FILE and report none; "-" is standard output
  --baseline FILE         Leave out the diagnostics that FILE lists

Exit status: 0 passed, 1 mistakes, 2 could not run, or could do only a part of the job.`;

export interface CheckOptions {
  readonly paths: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly failing: readonly Severity[];
  readonly shown: readonly Severity[];
  readonly fix: boolean;
  readonly baseline: string | undefined;
  readonly recordTo: string | undefined;
}

function downTo(flag: string, mildest: string): Severity[] {
  return SEVERITIES.slice(0, SEVERITIES.indexOf(oneOf(flag, mildest, SEVERITIES)) + 1);
}

export function checkOptions(args: string[]): CheckOptions {
  const { values, positionals } = parseArguments(
    args,
    {
      format: { type: 'string', default: 'text' },
      'fail-on': { type: 'string', default: 'error' },
      'min-severity': { type: 'string' },
      fix: { type: 'boolean', default: false },
      baseline: { type: 'string' },
      'record-baseline': { type: 'string' },
    },
    Infinity,
  );
  const format = oneOf('format', values.format, FORMATS);
  const failing = downTo('fail-on', values['fail-on']);
  const wanted = downTo('min-severity', values['min-severity'] ?? (format === 'json' ? 'hint' : 'info'));
  return {
    paths: positionals,
    format,
    failing,
    shown: [...failing, ...wanted],
    fix: values.fix,
    baseline: values.baseline,
    recordTo: values['record-baseline'],
  };
}
