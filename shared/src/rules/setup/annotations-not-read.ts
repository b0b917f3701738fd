import { classMetadata } from '../../metadata/class-metadata';
import type { PropertyMetadata } from '../../metadata/model';
import type { ClassInfo } from '../../php/class-info';
import { shortName } from '../../php/names';
import type { Attribute } from '../../php/summary';
import { displayPath } from '../../project/paths';
import type { Project } from '../../project/project';
import { type AnnotationReading, annotationReading, readsAnnotationsIn } from '../../setup';
import { NONE } from '../../text/lists';
import { locate, type Location } from '../../text/span';
import { leakOf } from '../advice/leaks';
import type { CheckedFile, Finding, Rule } from '../rule';
import { mappedClasses } from '../subjects/mapped-classes';
import { filesWithLostAnnotations, lostAnnotations, lostInClass } from './lost-annotations';

export const annotationsNotRead: Rule = {
  code: 'annotations-not-read',
  severity: 'warning',
  what: 'Docblock annotations in a project whose serializer reads none.',
  why: 'JMS reads docblocks only with `doctrine/annotations`, which it has not required since 3.30, and which production lacks if only `require-dev` brings it. The bundle also needs the `annotation_reader` service, which `framework.annotations: false` removes and Symfony 7 does not have. Nothing is thrown, and every excluded field leaks. The rule reports the cause once and each field that leaks. It gives an info on the other classes, and where only a lock file could tell.',
  example: {
    language: 'php',
    wrong: '/** @JMS\\Exclude */\nprivate string $password;',
    right: '#[JMS\\Exclude]\nprivate string $password;',
  },
  check(file) {
    const reading = annotationReading(file.project);
    if (reading.answer === 'yes') return NONE;
    if (reading.location?.path === file.path) return atCause(file.project, reading, reading.location);
    return reading.answer === 'no' && readsAnnotationsIn(file.project, file.path) === 'no'
      ? inClasses(file, reading)
      : NONE;
  },
};

function atCause(
  project: Project,
  reading: Exclude<AnnotationReading, { answer: 'yes' }>,
  location: Location,
): Finding[] {
  const [first, ...others] = filesWithLostAnnotations(project);
  if (first === undefined) return [];
  const more =
    others.length === 0 ? '' : ` and ${others.length} more ${others.length > 1 ? 'files' : 'file'}`;
  const subject = `the docblock annotations in ${displayPath(project.root, first)}${more}`;
  return [
    reading.answer === 'no'
      ? { location, message: `JMS ignores ${subject}: ${reading.reason}. ${reading.remedy}` }
      : { location, message: `JMS may ignore ${subject}: ${reading.reason}.`, severity: 'info' },
  ];
}

function* inClasses(file: CheckedFile, reading: AnnotationReading & { answer: 'no' }): Iterable<Finding> {
  const { project, path } = file;
  const related = reading.location && [{ location: reading.location, message: reading.remedy }];
  const leaks = mappedClasses(file)
    .flatMap(({ class: info }) => (info ? leaksOf(project, info) : []))
    .filter(({ location }) => location.path === path);
  for (const { location, annotation, field } of leaks)
    yield {
      location,
      related,
      message: `JMS never reads @${annotation}: ${reading.reason}.${leakOf([field])}`,
    };
  const [first] =
    leaks.length > 0 ? [] : project.classes.declaredIn(path).flatMap((info) => lostInClass(project, info));
  if (!first) return;
  const message = `JMS reads no docblock annotation of this file: ${reading.reason}.`;
  yield { location: locate(path, first.name), related, message, severity: 'info' };
}

interface Leak {
  readonly field: string;
  readonly annotation: string;
  readonly location: Location;
}

function named(annotations: readonly Attribute[], name: string): Attribute | undefined {
  return annotations.find((annotation) => shortName(annotation.name.resolved) === name);
}

/** The fields that are written although an annotation on them, or on their class, would hide them. */
function leaksOf(project: Project, info: ClassInfo): Leak[] {
  const onClass = lostAnnotations(info.summary, info.summary, info);
  const policy = named(onClass, 'ExclusionPolicy');
  const hidesAll =
    policy && /["']all["']|::ALL/i.test(info.summary.file.text.slice(policy.start, policy.end));
  const leakIn = ({ name: field, source, location, mapping }: PropertyMetadata): Leak[] => {
    if (source.kind !== 'property' || source.property.owner !== info) return [];
    const own = lostAnnotations(source.property.summary, source.property.source, info);
    const expose = named(own, 'Expose');
    const hiding = named(own, 'Exclude') ?? (expose?.arguments.length ? expose : undefined);
    if (hiding)
      return [{ field, annotation: hiding.name.written, location: locate(location.path, hiding.name) }];
    const isExposed = expose ?? mapping?.declarations.find(({ option }) => option === 'expose');
    const byClass = named(onClass, 'Exclude') ?? (hidesAll && !isExposed ? policy : undefined);
    return byClass ? [{ field, annotation: byClass.name.written, location }] : [];
  };
  return classMetadata(project, info).properties.flatMap(leakIn);
}
