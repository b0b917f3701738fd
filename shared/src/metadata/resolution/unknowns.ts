import type { ClassInfo } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import { syntaxFaultIn } from '../../php/reflection/syntax-fault';
import type { Attribute } from '../../php/summary';
import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
import { locate } from '../../text/span';
import { ANNOTATION_NAMESPACE } from '../catalogue/index';
import type { ClassContext } from './class-context';

/** PHP's own classes that declare properties, which JMS would serialize. */
const BUILT_IN_WITH_PROPERTIES = /^(Exception|Error|DatePeriod|Reflection\w+|DOM\w+)$|\\/;

/** The other annotations that JMS reads are final. */
const OPEN_ANNOTATIONS = ['Discriminator', 'XmlDiscriminator'];

const derivedAnnotations = projectFact((project: Project) => {
  // Spares most projects the index of subtypes.
  if (project.filesMentioning('iscriminator').length === 0) return [];
  return OPEN_ANNOTATIONS.flatMap((name) =>
    project.classes.directSubtypes(`${ANNOTATION_NAMESPACE}\\${name}`).map((subclass) => subclass.name),
  );
});

function derivedAnnotationOn(project: Project, info: ClassInfo): Attribute | undefined {
  const names = derivedAnnotations(project);
  if (names.length === 0) return undefined;
  return attributesOf(info.summary, info.summary, info).find(({ name }) => names.includes(name.resolved));
}

/** Adds what cannot be known about the class as a whole to its unknowns. */
export function noteUnknowns({ project, info, mapping, unknowns }: ClassContext): void {
  const { summary } = info;
  if (info.builtIn) {
    const hasHiddenProperties = summary.kind === 'class' && BUILT_IN_WITH_PROPERTIES.test(info.name);
    if (hasHiddenProperties) unknowns.push({ reason: `The properties of ${info.name} are not known.` });
    return;
  }
  const { path } = summary.file;
  for (const name of info.unreadable) {
    if (info.parent?.unreadable.includes(name)) continue;
    const written = [summary.parent, ...summary.traits].find((each) => each?.resolved === name);
    unknowns.push({
      reason: `${name} cannot be read, so its properties are not known.`,
      location: locate(path, written ?? summary.nameSpan),
    });
  }
  const fault = syntaxFaultIn(summary);
  if (fault)
    unknowns.push({
      reason: `A part of ${info.name} cannot be read: ${fault.message}`,
      location: locate(path, fault.span),
    });
  const derived = derivedAnnotationOn(project, info);
  if (derived)
    unknowns.push({
      reason: `${derived.name.written} extends an annotation of JMS, and its values are not known.`,
      location: locate(path, derived),
    });
  const callback = mapping.declarations.find(({ option }) => option === 'handlerCallback');
  if (callback)
    unknowns.push({ reason: 'A handler callback of JMS 1.x replaces the output.', location: callback.whole });
}
