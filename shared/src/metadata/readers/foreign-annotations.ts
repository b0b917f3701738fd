import { importedIn } from '../../php/docblock/doc-names';
import { namespaceOf } from '../../php/names';
import type { Attribute, NameScope } from '../../php/summary';
import type { Project } from '../../project/project';
import { unreadPackages } from '../../setup/packages';
import { projectFact } from '../../setup/project-fact';
import { BUNDLE } from '../../setup/versions';
import { missingAnnotationClass, neverImported } from './annotation-names';
import type { AnnotationFault, AnnotationSite } from './annotation-use';

/** What other libraries' manuals call their annotations' namespaces. */
export const USUAL_ALIASES: ReadonlyMap<string, string> = new Map([
  ['Assert', 'Symfony\\Component\\Validator\\Constraints'],
  ['Constraints', 'Symfony\\Component\\Validator\\Constraints'],
  ['ORM', 'Doctrine\\ORM\\Mapping'],
  ['ODM', 'Doctrine\\ODM\\MongoDB\\Mapping\\Annotations'],
  ['MongoDB', 'Doctrine\\ODM\\MongoDB\\Mapping\\Annotations'],
  ['Gedmo', 'Gedmo\\Mapping\\Annotation'],
  ['OA', 'OpenApi\\Annotations'],
  ['SWG', 'Swagger\\Annotations'],
]);

const IGNORING = ['GlobalIgnored', 'IgnoreAnnotation', 'IgnoreNotImported'];

/** What Doctrine's reader may be told to skip. Bundles and other packages add plain tags, such as `@mixin`. */
const mayBeSkipped = projectFact((project: Project) => ({
  anyName: IGNORING.some((word) => project.filesMentioning(word).length > 0),
  plainTags: project.composer.has(BUNDLE) === 'yes' || unreadPackages(project).length > 0,
}));

/** Doctrine's reader loads every annotation of a class, so another library's can make JMS throw. */
export function unloadableAnnotation(
  project: Project,
  site: AnnotationSite,
  { name, arguments: values }: Attribute,
  scopes: readonly NameScope[],
): AnnotationFault | undefined {
  const { written, resolved } = name;
  const statusOf = (className: string): string => project.classes.find(className).status;
  const place = {
    kind: 'unloadable-annotation',
    spelling: 'annotation',
    at: name,
    word: written,
  } satisfies Partial<AnnotationFault>;
  if (importedIn(scopes, written) !== undefined) {
    if (statusOf(resolved) !== 'missing' || mayBeSkipped(project).anyName) return undefined;
    const message = `The annotation class ${resolved} does not exist, and Doctrine's reader loads every annotation.`;
    return { ...place, message, thrown: missingAnnotationClass(site, name) };
  }
  const usual = USUAL_ALIASES.get(namespaceOf(written));
  // The reader also tries the name as a full one, which only a name with a vendor's namespace is likely to be.
  const mayBeFull = usual === undefined && written.includes('\\');
  const isAbsent =
    statusOf(resolved) === 'missing' &&
    (mayBeFull ? statusOf(written) === 'missing' : statusOf(written) !== 'found');
  const isTag = values.length === 0 && !written.includes('\\');
  if (!isAbsent || mayBeSkipped(project).anyName || (isTag && mayBeSkipped(project).plainTags))
    return undefined;
  const message = `"${written}" is not imported, and Doctrine's reader loads every annotation, also those that JMS does not use.`;
  return {
    ...place,
    message,
    candidates: usual === undefined ? [] : [usual],
    thrown: neverImported(site, written),
  };
}
