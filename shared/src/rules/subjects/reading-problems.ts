import { mappingsIn } from '../../metadata/mappings';
import type { ProblemKind, ReadingProblem } from '../../metadata/declaration';
import { isMappingFile } from '../../setup/mapping-files';
import { flatMapped } from '../../text/lists';
import { didYouMean } from '../../text/suggest';
import { leakWhenIgnored } from '../advice/leaks';
import type { Fix } from '../diagnostic';
import type { CheckedFile, Finding } from '../rule';
import { type MappedClass, mappedClasses } from './mapped-classes';
import { perCheck } from './per-check';

export interface Problem extends ReadingProblem {
  readonly owner?: MappedClass;
}

const allProblems = perCheck((file): Problem[] => {
  const { project, path } = file;
  const outsideClasses =
    !path.endsWith('.php') && isMappingFile(project, path) ? mappingsIn(project, path).problems : [];
  const inClasses = flatMapped(mappedClasses(file), (owner) =>
    owner.mapping.problems.map((problem) => ({ ...problem, owner })),
  );
  return [...outsideClasses, ...inClasses].filter(({ location }) => location.path === path);
});

/** What the readers of the four spellings could not make sense of in a file. */
export function readingProblems(file: CheckedFile, kind: ProblemKind): readonly Problem[] {
  const problems = allProblems(file);
  return problems.length === 0 ? problems : problems.filter((problem) => problem.kind === kind);
}

interface Advice {
  readonly suggestion?: string;
  /** The option or annotation that the author meant, which tells whether ignoring it leaks a field. */
  readonly meant?: string;
  /** Replaces the reader's sentence about what is wrong and what JMS does. */
  readonly message?: string;
  readonly fixes?: () => readonly Fix[];
}

/** An error where JMS throws, and a warning where it goes on. */
export function findingFor(problem: Problem, { suggestion, meant, message, fixes }: Advice = {}): Finding {
  const { location, thrown, owner, member } = problem;
  const effect = thrown ? ' JMS throws when it uses the class.' : leakWhenIgnored(meant, owner, member);
  return {
    location,
    message: (message ?? problem.message) + effect + didYouMean(suggestion),
    severity: thrown ? 'error' : 'warning',
    fixes,
  };
}
