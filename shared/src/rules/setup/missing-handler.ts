import { declarationOf } from '../../metadata/declaration';
import type { Project } from '../../project/project';
import { metadataSettings, projectConfig, registrations } from '../../setup';
import { type BuiltInHandler, builtInHandlerFor, DEFAULT_HANDLERS } from '../../setup/built-in-handlers';
import { projectFact } from '../../setup/project-fact';
import { serializers } from '../../setup/serializers';
import { heldTypes, scalarKind } from '../../shape/holdings';
import { NONE } from '../../text/lists';
import type { JmsType } from '../../type-expression/jms-type';
import { lookUpType } from '../../types/lookup';
import type { Severity } from '../diagnostic';
import type { CheckedFile, Finding, Rule } from '../rule';
import { labelOf, mappedMembers } from '../subjects/mapped-members';
import { severityOn, writtenProperties } from './written-properties';

type Part = BuiltInHandler | 'EnumSubscriber';

interface Need {
  readonly part: Part;
  readonly typeName: string;
}

export const missingHandler: Rule = {
  code: 'missing-handler',
  severity: 'error',
  what: "A date, collection, enum, union or `stdClass` in a project whose serializer lacks JMS's handler for it.",
  why: 'A builder adds its default handlers only if `configureHandlers()` was never called, and its default listeners only without `configureListeners()`. `addDefaultHandlers()` and `addDefaultListeners()` bring them back, but those for enums only after `enableEnumSupport()`. The bundle has no handler for `stdClass`, and before 5.5 none for unions. Without its handler, `enum` or `ArrayCollection` throws; a date or a `stdClass` is written as an empty object and a union as null, which is a warning.',
  example: {
    language: 'php',
    wrong:
      'SerializerBuilder::create()\n    ->addDefaultHandlers()\n    ->enableEnumSupport()\n    ->build();',
    right:
      'SerializerBuilder::create()\n    ->enableEnumSupport()\n    ->addDefaultHandlers()\n    ->build();',
  },
  check(file) {
    const { project } = file;
    const members = missingParts(project).length === 0 ? NONE : mappedMembers(file);
    return members.some(({ property }) => unmetNeed(project, property?.type)) ? findingsIn(file) : NONE;
  },
};

/** The default parts that none of the serializers has. */
const missingParts = projectFact((project): readonly Part[] => {
  const all = serializers(project).map(({ settings }) => settings);
  const isDetected = projectConfig(project).enumSupport === undefined;
  const wanted: Part[] = [...DEFAULT_HANDLERS];
  if (isDetected && all.some(({ enumSupport }) => enumSupport)) wanted.push('EnumHandler', 'EnumSubscriber');
  else if (isDetected && all.some(({ enumListener }) => enumListener)) wanted.push('EnumHandler');
  const isThere = (part: Part): boolean =>
    all.some((each) => (part === 'EnumSubscriber' ? each.enumListener : each.builtInHandlers.includes(part)));
  return all.length === 0 ? [] : wanted.filter((part) => !isThere(part));
});

function needsOf(project: Project, type: JmsType): Need[] {
  const lookup = lookUpType(project, type.name);
  // That is the rule enum-support-off's finding.
  if (type.name === 'enum' && !metadataSettings(project).enumSupport) return [];
  const isEnum = lookup.kind === 'class' && lookup.class.summary.kind === 'enum';
  const handler = lookup.kind === 'built-in' ? builtInHandlerFor(type.name) : undefined;
  const parts: Part[] = isEnum ? ['EnumSubscriber', 'EnumHandler'] : handler ? [handler] : [];
  return [
    ...parts.map((part) => ({ part, typeName: type.name })),
    ...heldTypes(type, lookup, 'serialize').flatMap((held) => needsOf(project, held)),
  ];
}

function unmetNeed(project: Project, type: JmsType | undefined): Need | undefined {
  if (!type || scalarKind(type.name)) return undefined;
  return needsOf(project, type).find(({ part }) => missingParts(project).includes(part));
}

function consequenceOf({ part, typeName }: Need): [Severity, string] {
  if (part === 'EnumHandler') return ['error', 'throws that the class "enum" does not exist'];
  if (typeName === 'ArrayCollection') return ['error', `throws that the class "${typeName}" does not exist`];
  if (part === 'UnionHandler') return ['warning', 'writes null, and throws when it reads'];
  const isEmpty = part !== 'ArrayCollectionHandler' && part !== 'EnumSubscriber';
  return ['warning', isEmpty ? 'writes an empty object' : "writes the object's own properties"];
}

function hasBundle(project: Project): boolean {
  return serializers(project)[0]?.source === 'bundle';
}

/** A package's service may be the bundle's handler, and a builder may turn on enum support only under a condition. */
function mayBeThere(project: Project, part: Part): boolean {
  return hasBundle(project)
    ? registrations(project).unknowns.length > 0
    : part.startsWith('Enum') &&
        serializers(project).some(({ unknowns }) => unknowns.some(({ subject }) => subject === 'output'));
}

function remedyFor(project: Project, part: Part): string {
  if (hasBundle(project))
    return `Define a service of JMS\\Serializer\\Handler\\${part} with the tag jms_serializer.subscribing_handler.`;
  const method = part === 'EnumSubscriber' ? 'addDefaultListeners()' : 'addDefaultHandlers()';
  const isForEnums = part.startsWith('Enum');
  const hasDefaults = part !== 'EnumSubscriber' && !missingParts(project).includes('UnionHandler');
  if (isForEnums && hasDefaults) return `Call enableEnumSupport() before ${method}.`;
  return `Call ${method} on the builder${isForEnums ? ', after enableEnumSupport()' : ''}.`;
}

function* findingsIn(file: CheckedFile): Iterable<Finding> {
  const { project } = file;
  for (const written of writtenProperties(file)) {
    const { property, member } = written;
    const need = unmetNeed(project, property.type);
    if (!need) continue;
    const [severity, consequence] = consequenceOf(need);
    const remedy = remedyFor(project, need.part);
    yield {
      location: declarationOf(member, 'type')?.whole ?? property.location,
      message: `${hasBundle(project) ? 'The bundle' : "The project's builder"} registers no ${need.part}, so for ${labelOf(member)} JMS ${consequence}. ${remedy}`,
      severity: mayBeThere(project, need.part) ? 'info' : severityOn(file, written, severity),
      related: serializers(project).flatMap(({ origins, place }) => {
        const location =
          (need.part === 'EnumSubscriber' ? undefined : origins.get('builtInHandlers')) ??
          origins.get('enumSupport') ??
          place;
        return location && !hasBundle(project) ? [{ location, message: remedy }] : [];
      }),
    };
  }
}
