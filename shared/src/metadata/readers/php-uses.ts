import { argumentEntries } from '../../php/argument-entries';
import type { ClassInfo } from '../../php/class-info';
import { hasOnlyPlainTags, readAnnotations } from '../../php/docblock/annotations';
import { annotationScopes } from '../../php/docblock/attributes-of';
import { importedName, namespaceOf } from '../../php/names';
import type { Attribute, ClassSummary, Comment, Declared } from '../../php/summary';
import type { Project } from '../../project/project';
import { annotationReading, readsAnnotationsIn } from '../../setup/annotation-reading';
import { NONE } from '../../text/lists';
import { isAtLeast } from '../catalogue/index';
import { annotationException } from '../exceptions';
import { valueOf } from '../php-values';
import {
  isInJmsNamespace,
  jmsSignature,
  notImported,
  resemblesJmsAnnotation,
  unknownAnnotation,
} from './annotation-names';
import type { AnnotationSite, AnnotationUse } from './annotation-use';
import { unloadableAnnotation, USUAL_ALIASES } from './foreign-annotations';
import { textOfTypeObject, TYPE_OBJECTS_SINCE } from './type-objects';

/** A class, property or method of the class `owner`, whose text stands in `source`. */
export interface PhpElement {
  readonly project: Project;
  readonly declared: Declared;
  readonly source: ClassSummary;
  readonly owner: ClassInfo;
  /** Its docblock counts even where JMS reads none. */
  readonly asWritten?: boolean;
}

function annotationsIn({ source, owner }: PhpElement, comment: Comment): ReturnType<typeof readAnnotations> {
  return readAnnotations(comment, annotationScopes(source, owner));
}

function lacksImport({ project, source, owner }: PhpElement, { name, spelling }: Attribute): boolean {
  if (name.written.startsWith('\\') || !resemblesJmsAnnotation(name.written, source.scope)) return false;
  if (importedName(name.written, source.scope) !== undefined || USUAL_ALIASES.has(namespaceOf(name.written)))
    return false;
  // A trait's annotation may rely on the imports of the class that uses it.
  if (
    spelling === 'annotation' &&
    (owner.summary.kind === 'trait' || importedName(name.written, owner.summary.scope))
  )
    return false;
  return project.classes.find(name.resolved).status !== 'found';
}

function reportForeign(
  { project, source, owner }: PhpElement,
  site: AnnotationSite,
  attribute: Attribute,
): void {
  // Hateoas's reader reports its own.
  if (/^Hateoas\\|\bRelation(?:Provider)?$/.test(attribute.name.resolved)) return;
  // A trait's annotation may rely on the imports of the class that uses it.
  if (owner.summary.kind === 'trait' || annotationReading(project).answer !== 'yes') return;
  const fault = unloadableAnnotation(project, site, attribute, annotationScopes(source, owner));
  if (fault) site.report(fault);
}

function useOf(element: PhpElement, site: AnnotationSite, attribute: Attribute): AnnotationUse | undefined {
  const { name, spelling, complete } = attribute;
  const signature = jmsSignature(name.resolved, site.version);
  if (!signature) {
    if (isInJmsNamespace(name.resolved)) site.report(unknownAnnotation(site, spelling, name));
    else if (lacksImport(element, attribute)) site.report(notImported(site, spelling, name));
    else if (spelling === 'annotation') reportForeign(element, site, attribute);
    return undefined;
  }
  const { project, source, owner } = element;
  const takesObject =
    signature.name === 'Type' && spelling === 'attribute' && isAtLeast(site.version, TYPE_OBJECTS_SINCE);
  const args = argumentEntries(attribute.arguments, (value) =>
    takesObject && value.kind === 'new'
      ? textOfTypeObject(
          project,
          site,
          { value, isNamed: attribute.arguments[0]?.name === 'name' },
          { source, self: owner },
        )
      : valueOf(project, value, source, owner),
  );
  return {
    signature,
    spelling,
    written: name.written,
    nameSpan: name,
    whole: attribute,
    arguments: args,
    complete,
  };
}

function reportUnread(element: PhpElement, site: AnnotationSite, comment: Comment, reason: string): void {
  const usesJms = element.source.file.text.includes('JMS\\');
  for (const annotation of annotationsIn(element, comment).annotations) {
    const { name } = annotation;
    if (!jmsSignature(name.resolved, site.version) && !(usesJms && lacksImport(element, annotation)))
      continue;
    const message = `JMS never reads @${name.written}: ${reason}.`;
    site.report({ kind: 'unread-comment', spelling: 'annotation', at: name, word: name.written, message });
  }
}

function docblockAnnotations(element: PhpElement, site: AnnotationSite): readonly Attribute[] {
  const { docblock, comments } = element.declared;
  for (const comment of comments) {
    // An annotation in a line comment was switched off on purpose.
    if (!comment.text.startsWith('/*')) continue;
    const isDocblock = /^\/\*\*\s/.test(comment.text);
    const reason = isDocblock
      ? 'PHP keeps only the last docblock'
      : 'only a comment that opens with "/**" and a space or line break is a docblock';
    reportUnread(element, site, comment, reason);
  }
  if (!docblock || hasOnlyPlainTags(docblock.text, annotationScopes(element.source, element.owner)))
    return NONE;
  if (!element.asWritten && readsAnnotationsIn(element.project, element.source.file.path) === 'no') return [];
  const { annotations, faults } = annotationsIn(element, docblock);
  for (const { annotation, span, message } of faults) {
    if (!annotation || !isInJmsNamespace(annotation.resolved)) continue;
    const thrown = annotationException('Syntax', `${message.replace(/\.$/, '')} in ${site.description}.`);
    site.report({
      kind: 'syntax',
      spelling: 'annotation',
      at: span,
      word: annotation.written,
      message,
      thrown,
    });
  }
  return annotations;
}

/** JMS's attributes and then its annotations on an element. What only looks like one is reported. */
export function jmsUses(element: PhpElement, site: AnnotationSite): AnnotationUse[] {
  const { attributes } = element.declared;
  const annotations = docblockAnnotations(element, site);
  const uses: AnnotationUse[] = [];
  for (const attribute of annotations.length > 0 ? attributes.concat(annotations) : attributes) {
    const use = useOf(element, site, attribute);
    if (use) uses.push(use);
  }
  return uses;
}
