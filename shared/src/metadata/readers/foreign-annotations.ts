import { found } from '../../php/class-info';
import { importedIn } from '../../php/docblock/doc-names';
import { IGNORED_TAGS } from '../../php/docblock/ignored-tags';
import { namespaceOf } from '../../php/names';
import type { Attribute, NameScope } from '../../php/summary';
import type { Project } from '../../project/project';
import { unreadPackages } from '../../setup/packages';
import { projectFact } from '../../setup/project-fact';
import { BUNDLE, versionsOf } from '../../setup/versions';
import { missingAnnotationClass, neverImported, notAnAnnotation } from './annotation-names';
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

/** The libraries that kept only their attributes, from a major version on. */
const RETIRED = [
  { namespace: 'Doctrine\\ORM\\Mapping\\', packageName: 'doctrine/orm', major: 3 },
  { namespace: 'Symfony\\Component\\Validator\\Constraints\\', packageName: 'symfony/validator', major: 7 },
];

/** Whether a class is known to lack the tag `@Annotation`. */
function isNoAnnotation(project: Project, className: string): boolean {
  const info = found(project.classes.find(className));
  if (info && !info.builtIn) return !info.summary.docblock?.text.includes('@Annotation');
  return RETIRED.some(
    ({ namespace, packageName, major }) =>
      className.startsWith(namespace) && (versionsOf(project, packageName)?.lowest.major ?? 0) >= major,
  );
}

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
    if (mayBeSkipped(project).anyName) return undefined;
    if (isNoAnnotation(project, resolved) && !IGNORED_TAGS.has(written)) {
      const message = `${resolved} cannot be used in a docblock, and Doctrine's reader loads every annotation.`;
      return { ...place, message, thrown: notAnAnnotation(site, name) };
    }
    if (statusOf(resolved) !== 'missing') return undefined;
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
