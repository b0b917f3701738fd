import { isDeepStrictEqual } from 'node:util';
import { stableDerived } from '../incremental/derived';
import type { Project } from '../project/project';

/** Plain data about a whole project. It stays the same object, and its readers cached, until it really differs. */
export function projectFact<Fact extends object>(
  compute: (project: Project) => Fact,
): (project: Project) => Fact {
  return stableDerived(compute, isDeepStrictEqual);
}
