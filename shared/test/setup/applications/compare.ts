import { exchange, preview } from '../../../src/index';
import { enumSupportOff } from '../../../src/rules/enums/enum-support-off';
import { setupRules } from '../../../src/rules/setup';
import { diagnosticsOf } from '../../rules/check';
import { projectOf, ROOT } from '../../support/project';
import type { Application, Request } from './generate';
import type { RealAnswer } from './run-applications';

export interface Comparison {
  readonly request: Request;
  readonly real: RealAnswer;
  readonly ours: RealAnswer & { readonly notes: readonly string[] };
  /** `noted`: the preview differs, and says that it may. */
  readonly verdict: 'equal' | 'noted' | 'different';
}

/** Notes about the payload's keys say nothing about the set-up. */
const admitsDifference = ({ kind }) => kind === 'not-evaluated' || kind === 'info';

/** The applications' databases have no tables, so that looking an entity up throws. */
const queriedDatabase = ({ exception }: RealAnswer) => exception?.endsWith('TableNotFoundException') === true;

function compareOne(project, request: Request, real: RealAnswer): Comparison {
  const result = (request.method ? exchange : preview)(project, request);
  const notes = result.notes.filter(admitsDifference).map(({ message }) => message);
  const ours = { output: result.output ?? result.body, exception: result.error?.exception, notes };
  const isEqual = ours.output === real.output && ours.exception === real.exception;
  const isNoted = notes.some((note) => !queriedDatabase(real) || note.includes("an entity's id"));
  return { request, real, ours, verdict: isEqual ? 'equal' : isNoted ? 'noted' : 'different' };
}

/** The previews beside the real answers, and the errors that the set-up's rules report on classes that never threw. */
export async function compareApplication({ files, requests }: Application, answers: readonly RealAnswer[]) {
  const { project } = await projectOf(files);
  // Where the default groups leave every property out, none can throw.
  const throwing = requests
    .filter((_, index) => answers[index].exception ?? answers[index].output === '{}')
    .map(({ type }) => `${ROOT}/src/${type.slice('App\\'.length)}.php`);
  const diagnostics = diagnosticsOf(project, [...setupRules, enumSupportOff]);
  return {
    comparisons: requests.map((request, index) => compareOne(project, request, answers[index])),
    diagnostics,
    falseErrors: diagnostics.filter(
      ({ severity, location }) => severity === 'error' && !throwing.includes(location.path),
    ),
  };
}
