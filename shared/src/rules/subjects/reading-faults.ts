import { mappingsIn } from '../../metadata/mappings';
import type { ReadingFaultKind, ReadingFault } from '../../metadata/declaration';
import { isMappingFile } from '../../setup/mapping-files';
import { flatMapped } from '../../text/lists';
import { didYouMean } from '../../text/suggest';
import { leakWhenIgnored } from '../advice/leaks';
import type { Fix } from '../diagnostic';
import type { CheckedFile, Finding } from '../rule';
import { type MappedClass, mappedClasses } from './mapped-classes';
import { perCheck } from './per-check';

export interface OwnedFault extends ReadingFault {
  readonly owner?: MappedClass;
}

const allFaults = perCheck((file): OwnedFault[] => {
  const { project, path } = file;
  const outsideClasses =
    !path.endsWith('.php') && isMappingFile(project, path) ? mappingsIn(project, path).faults : [];
  const inClasses = flatMapped(mappedClasses(file), (owner) =>
    owner.mapping.faults.map((fault) => ({ ...fault, owner })),
  );
  return [...outsideClasses, ...inClasses].filter(({ location }) => location.path === path);
});

/** What the readers of the four spellings could not make sense of in a file. */
export function readingFaults(file: CheckedFile, kind: ReadingFaultKind): readonly OwnedFault[] {
  const faults = allFaults(file);
  return faults.length === 0 ? faults : faults.filter((fault) => fault.kind === kind);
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
export function findingFor(fault: OwnedFault, { suggestion, meant, message, fixes }: Advice = {}): Finding {
  const { location, thrown, owner, member } = fault;
  const effect = thrown ? ' JMS throws when it uses the class.' : leakWhenIgnored(meant, owner, member);
  return {
    location,
    message: (message ?? fault.message) + effect + didYouMean(suggestion),
    severity: thrown ? 'error' : 'warning',
    fixes,
  };
}
