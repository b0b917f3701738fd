import { argumentEntries } from '../../php/argument-entries';
import type { ClassInfo } from '../../php/class-info';
import { readAnnotations } from '../../php/docblock/annotations';
import { annotationScopes } from '../../php/docblock/attributes-of';
import { importedName } from '../../php/names';
import type { Attribute, ClassSummary, Comment, Declared } from '../../php/summary';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/effective-settings';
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

/** A class, property or method of the class `owner`, whose text stands in `source`. */
export interface PhpElement {
  readonly project: Project;
  readonly declared: Declared;
  readonly source: ClassSummary;
  readonly owner: ClassInfo;
}

function annotationsIn({ source, owner }: PhpElement, comment: Comment): ReturnType<typeof readAnnotations> {
  return readAnnotations(comment, annotationScopes(source, owner));
}

function lacksImport({ project, source, owner }: PhpElement, { name, spelling }: Attribute): boolean {
  if (name.written.startsWith('\\') || !resemblesJmsAnnotation(name.written, source.scope)) return false;
  if (importedName(name.written, source.scope) !== undefined) return false;
  // A trait's annotation may rely on the imports of the class that uses it.
  if (
    spelling === 'annotation' &&
    (owner.summary.kind === 'trait' || importedName(name.written, owner.summary.scope))
  )
    return false;
  return project.classes.find(name.resolved).status !== 'found';
}

function useOf(element: PhpElement, site: AnnotationSite, attribute: Attribute): AnnotationUse | undefined {
  const { name, spelling, complete } = attribute;
  const signature = jmsSignature(name.resolved, site.version);
  if (!signature) {
    if (isInJmsNamespace(name.resolved)) site.report(unknownAnnotation(site, spelling, name));
    else if (lacksImport(element, attribute)) site.report(notImported(site, spelling, name));
    return undefined;
  }
  const { project, source, owner } = element;
  const args = argumentEntries(attribute.arguments, (value) => valueOf(project, value, source, owner));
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
  for (const { name } of annotationsIn(element, comment).annotations) {
    if (!jmsSignature(name.resolved, site.version)) continue;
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
  if (!docblock) return [];
  if (metadataSettings(element.project).readsAnnotations === 'no') {
    reportUnread(element, site, docblock, 'the package doctrine/annotations is not installed');
    return [];
  }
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
  const written = element.declared.attributes.concat(docblockAnnotations(element, site));
  return written.map((attribute) => useOf(element, site, attribute)).filter((use) => use !== undefined);
}
