import { annotationException } from '../../../metadata/exceptions';
import { valueOf } from '../../../metadata/php-values';
import { argumentEntries } from '../../../php/argument-entries';
import type { ClassInfo } from '../../../php/class-info';
import { readAnnotations } from '../../../php/docblock/annotations';
import { namespaceOf, shortName } from '../../../php/names';
import type { Attribute } from '../../../php/summary';
import type { Project } from '../../../project/project';
import { readsAnnotationsIn } from '../../../setup/index';
import { arrayNode, type ObjectNode, type ValueNode } from '../../../text/value-node';
import { hasAttributes } from '../library';
import type { Embedded, Exclusion, Relation, RelationMapping, RelationProvider, Route } from '../model';
import {
  ANNOTATION_NAMESPACE,
  ANNOTATION_PARAMETERS,
  annotationNamed,
  relationArguments,
  type AnnotationReading,
  type Arguments,
} from './annotation-arguments';
import { GROUPS, PROVIDER_NAME, Reading, receiver, REL, TYPE } from './reading';

const DRIVER = 'Metadata\\Driver\\AnnotationOrAttributeDriver';
const EXCLUSION = receiver(`${DRIVER}::createExclusion`, 'exclusion', `?${ANNOTATION_NAMESPACE}\\Exclusion`);
const ATTRIBUTES = receiver(`${DRIVER}::checkExpressionArray`, 'data', 'array');

interface Site extends AnnotationReading {
  readonly project: Project;
}

function nested(site: Site, name: string, value: ValueNode | undefined): Arguments | undefined {
  if (value?.kind !== 'object' || annotationNamed(value.className) !== name) return undefined;
  return relationArguments(site, name, value);
}

/** Before the annotations had constructors, Doctrine made a list of a single value. */
function readGroups({ project, reading }: Site, groups: ValueNode | undefined): ValueNode | undefined {
  const isStrict = hasAttributes(project);
  if (groups?.kind !== 'string' || isStrict === 'yes') return reading.expect(groups, 'groups', GROUPS);
  return isStrict === 'no' ? arrayNode(groups, [{ value: groups }]) : groups;
}

function readExclusion(site: Site, value: ValueNode | undefined): Exclusion | undefined {
  if (!value) return undefined;
  if (value.kind === 'unknown') return { excludeIf: value };
  const args = nested(site, 'Exclusion', value);
  if (!args) {
    site.reading.wrongType(value, 'exclusion', EXCLUSION);
    return undefined;
  }
  return {
    groups: readGroups(site, args.get('groups')),
    sinceVersion: args.get('sinceVersion'),
    untilVersion: args.get('untilVersion'),
    maxDepth: args.get('maxDepth'),
    excludeIf: args.get('excludeIf'),
  };
}

function readRoute(site: Site, href: ValueNode | undefined): Route | undefined {
  const args = nested(site, 'Route', href);
  if (!href || !args) return undefined;
  return {
    whole: { start: href.start, end: href.end },
    name: args.get('name'),
    parameters: args.get('parameters'),
    absolute: args.get('absolute'),
    generator: args.get('generator'),
  };
}

function readEmbedded(site: Site, value: ValueNode | undefined): Embedded | undefined {
  const args = nested(site, 'Embedded', value);
  if (!args) return value && { content: value };
  return {
    content: args.get('content'),
    type: site.reading.expect(args.get('type'), 'type', TYPE),
    xmlElementName: args.get('xmlElementName'),
    exclusion: readExclusion(site, args.get('exclusion')),
  };
}

function readEntry(
  site: Site,
  kind: string,
  use: ObjectNode,
  complete: boolean,
): (Relation | RelationProvider)[] {
  const { reading } = site;
  const args = relationArguments(site, kind, use);
  const whole = reading.locate(use);
  const parameter = kind === 'Relation' ? REL : PROVIDER_NAME;
  if (!args.get('name') && complete) reading.missing(use.nameSpan, kind, 'name', parameter);
  const name = reading.expect(args.get('name'), 'name', parameter);
  if (kind === 'RelationProvider') return name ? [{ kind: 'provider', whole, name }] : [];
  const route = readRoute(site, args.get('href'));
  return [
    {
      kind: 'relation',
      whole,
      rel: name,
      href: route ? undefined : args.get('href'),
      route,
      embedded: readEmbedded(site, args.get('embedded')),
      attributes: reading.expect(args.get('attributes'), 'attributes', ATTRIBUTES),
      exclusion: readExclusion(site, args.get('exclusion')),
    },
  ];
}

function reportUnknown({ reading, spelling, className }: Site, { name }: Attribute): void {
  const absent = `The annotation "@${name.resolved}" in class ${className} was never imported. Did you maybe forget to add a "use" statement for this annotation?`;
  const message = `Hateoas has no annotation "${shortName(name.resolved)}".`;
  reading.report('unknown-annotation', name, name.written, message, {
    candidates: [...ANNOTATION_PARAMETERS.keys()],
    thrown:
      spelling === 'annotation'
        ? annotationException('Semantical', absent)
        : { exception: 'Error', message: `Attribute class "${name.resolved}" not found` },
  });
}

function reportMisplaced({ reading, spelling, className }: Site, { name }: Attribute, kind: string): void {
  const refusal = `Annotation @${name.written} is not allowed to be declared on class ${className}. You may only use this annotation on these code elements: ANNOTATION.`;
  reading.report('wrong-target', name, name.written, `${kind} counts only inside a Relation.`, {
    thrown: spelling === 'annotation' ? annotationException('Semantical', refusal) : undefined,
  });
}

function readAttribute(site: Site, info: ClassInfo, attribute: Attribute): (Relation | RelationProvider)[] {
  const { name, start, end, complete } = attribute;
  const kind = annotationNamed(name.resolved);
  if (kind && site.spelling === 'attribute' && hasAttributes(site.project) === 'no') {
    site.reading.report(
      'unknown-annotation',
      name,
      name.written,
      `As an attribute, ${kind} needs Hateoas 3.11 or later.`,
    );
    return [];
  }
  if (kind === 'Relation' || kind === 'RelationProvider') {
    const entries = argumentEntries(attribute.arguments, (value) =>
      valueOf(site.project, value, info.summary, info),
    );
    const use: ObjectNode = { kind: 'object', start, end, className: name.resolved, nameSpan: name, entries };
    return readEntry(site, kind, use, complete);
  }
  if (kind) reportMisplaced(site, attribute, kind);
  else if (namespaceOf(name.resolved) === ANNOTATION_NAMESPACE) reportUnknown(site, attribute);
  return [];
}

function annotationsOf({ project, reading }: Site, { name, summary }: ClassInfo): readonly Attribute[] {
  if (!summary.docblock || readsAnnotationsIn(project, summary.file.path) === 'no') return [];
  const { annotations, faults } = readAnnotations(summary.docblock, [summary.scope]);
  for (const { annotation, span, message } of faults) {
    if (!annotation || !annotationNamed(annotation.resolved)) continue;
    const thrown = annotationException('Syntax', `${message.replace(/\.$/, '')} in class ${name}.`);
    reading.report('syntax', span, annotation.written, message, { thrown });
  }
  return annotations;
}

/** A class's attributes and then its annotations, as two mappings: Hateoas never combines them. */
export function readPhpRelations(project: Project, info: ClassInfo): RelationMapping[] {
  const { name: className, summary } = info;
  if (!summary.file.text.includes('Hateoas')) return [];
  const spellings: readonly Site['spelling'][] = ['attribute', 'annotation'];
  return spellings.flatMap((spelling) => {
    const reading = new Reading(summary.file.path);
    const site = { project, reading, spelling, className, file: summary.file };
    const written = spelling === 'attribute' ? summary.attributes : annotationsOf(site, info);
    const entries = written.flatMap((attribute) => readAttribute(site, info, attribute));
    const { faults } = reading;
    if (entries.length === 0 && faults.length === 0) return [];
    return [{ spelling, className, nameLocation: reading.locate(summary.nameSpan), entries, faults }];
  });
}
