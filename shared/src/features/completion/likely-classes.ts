import { derived } from '../../incremental/derived';
import { namespaceOf } from '../../php/names';
import type { Project } from '../../project/project';
import { classNamesIn } from '../../setup/mapping-content';
import { mappingFiles } from '../../setup/mapping-files';
import { autoloadedNames } from '../rename/moved-files';
import type { Owner } from '../sites/site';
import { classesMentioning, nearbyClasses } from './classes';
import type { NameLists } from './ranking';

/** By their names, these are an application's machinery and tests, not its data. */
const UNLIKELY =
  /(?:^|\\)(?:Tests?|[Ss]pec|Behat|DependencyInjection|\w*Migrations?|DataFixtures)\\|(?:Exception|Error|Test|TestCase|Spec|Extension|Controller|Command|Listener|Subscriber|Repository|Bundle|Kernel|Voter)$/;

/** The project's classes in three kinds. Only file names are read, so typing in a class leaves this cached. */
const ownByKind = derived((project: Project) => {
  const traits = new Set(
    classesMentioning(project, 'trait ').flatMap(({ name, summary }) =>
      summary.kind === 'trait' ? name : [],
    ),
  );
  const mappedNames = new Set([
    ...project.filesMentioning('JMS\\Serializer\\Annotation').flatMap((path) => {
      const names = autoloadedNames(project, path);
      return names.length > 0 ? names : project.classes.declaredIn(path).map(({ name }) => name);
    }),
    ...mappingFiles(project).flatMap((path) => classNamesIn(project, path)),
  ]);
  const kinds: Record<'mapped' | 'plain' | 'unlikely', string[]> = { mapped: [], plain: [], unlikely: [] };
  for (const name of project.classes.ownNames()) {
    const isMapped = mappedNames.has(name) && !/(?:^|\\)Tests?\\/.test(name);
    if (!traits.has(name)) kinds[isMapped ? 'mapped' : UNLIKELY.test(name) ? 'unlikely' : 'plain'].push(name);
  }
  return { ...kinds, traits };
});

const withoutTraits = derived((names: readonly string[]) => names.filter((name) => !name.endsWith('Trait')));

/** The classes that a value may have, the likeliest list first. A trait is never one. */
export function likelyClasses(project: Project, owner: Owner, withLibraries: boolean): NameLists {
  const { mapped, plain, unlikely, traits } = ownByKind(project);
  const namespace = namespaceOf(owner.className ?? '');
  const neighbours = (names: readonly string[]): string[] =>
    names.filter((name) => name !== owner.className && namespaceOf(name) === namespace);
  return [
    nearbyClasses(project, owner).filter((name) => !traits.has(name) && !UNLIKELY.test(name)),
    neighbours(mapped),
    neighbours(plain),
    mapped,
    plain,
    unlikely,
    withLibraries ? withoutTraits(project.classes.libraryNames()) : [],
  ];
}
