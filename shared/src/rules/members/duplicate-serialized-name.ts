import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import type { Project } from '../../project/project';
import { isNamedInXml } from '../../shape/placement';
import { type Finding, type Rule, whenSome } from '../rule';
import { classesBuiltFor } from '../subjects/deserialized-classes';
import { metadataIn } from '../subjects/faults';
import { appearTogether, propertyLabel, placeOfKeyName } from '../subjects/property-pairs';

export const duplicateSerializedName: Rule = {
  code: 'duplicate-serialized-name',
  severity: 'warning',
  what: 'Two properties that are written under the same key, in one class or through `Inline`.',
  why: 'In JSON the later one overwrites the other. Properties that groups, versions, conditions or XML options keep apart are not reported.',
  example: {
    language: 'php',
    wrong: "public $quayName;\n#[SerializedName('quay_name')]\npublic $label;",
    right: "public $quayName;\n#[SerializedName('quay_label')]\npublic $label;",
  },
  check: whenSome(metadataIn, mayCollide, function* (classes, file) {
    for (const metadata of classes) {
      yield* inlinedCollisions(file.project, metadata);
      for (const [earlier, later] of collisions(metadata)) {
        const pair = [later, earlier].filter(
          ({ className, source }) => className === metadata.class.name && source.kind !== 'static',
        );
        const blamed = pair.find(({ mapping }) => declarationOf(mapping, 'serializedName')) ?? pair[0];
        if (!blamed) continue;
        const other = blamed === later ? earlier : later;
        yield {
          location: placeOfKeyName(blamed),
          message: `Both ${propertyLabel(earlier)} and ${propertyLabel(later)} are written as "${later.serializedName}", so in JSON the second overwrites the first. ${adviceFor(earlier, later)}`,
          related: [{ location: placeOfKeyName(other), message: 'The other property' }],
        };
      }
    }
  }),
};

function mayCollide({ properties }: ClassMetadata): boolean {
  const keys = new Set<string>();
  for (const { inline, serializedName } of properties) {
    if (inline || keys.has(serializedName)) return true;
    keys.add(serializedName);
  }
  return false;
}

/** What tells a property's place in the output; none where it writes no key of its own. */
function keyOf(property: PropertyMetadata): string | undefined {
  const { serializedName, xml } = property;
  if (!isNamedInXml(property)) return undefined;
  return JSON.stringify([serializedName, xml.attribute, xml.namespace]);
}

function* collisions({ properties }: ClassMetadata): Iterable<[PropertyMetadata, PropertyMetadata]> {
  const byKey = new Map<string, PropertyMetadata[]>();
  for (const property of properties) {
    const key = keyOf(property);
    if (key === undefined) continue;
    const namesakes = byKey.get(key) ?? [];
    const earlier = namesakes.find((other) => appearTogether(other, property));
    if (earlier) yield [earlier, property];
    byKey.set(key, [...namesakes, property]);
  }
}

/** A property after the inlined object may override one of its keys on purpose, so only the other order counts. */
function* inlinedCollisions(project: Project, { properties, class: info }: ClassMetadata): Iterable<Finding> {
  for (const holder of properties) {
    if (!holder.inline || holder.className !== info.name || holder.type?.params.length !== 0) continue;
    const inlined = classesBuiltFor(project, holder.type).flatMap(
      (each) => classMetadata(project, each).properties,
    );
    for (const own of properties
      .slice(0, properties.indexOf(holder))
      .filter((each) => keyOf(each) && appearTogether(each, holder))) {
      const inner = inlined.find((each) => keyOf(each) === keyOf(own) && appearTogether(each, own));
      if (!inner) continue;
      yield {
        location: declarationOf(holder.mapping, 'inline')?.name ?? holder.location,
        message: `${propertyLabel(holder)} inlines the key "${own.serializedName}" of ${inner.className}, which in JSON overwrites ${propertyLabel(own)}. Rename or exclude one.`,
        related: [own, inner].map((each) => ({
          location: placeOfKeyName(each),
          message: 'Written under this key',
        })),
      };
    }
  }
}

function adviceFor(a: PropertyMetadata, b: PropertyMetadata): string {
  const shared = [a.until === b.since ? a.until : undefined, b.until === a.since ? b.until : undefined].find(
    Boolean,
  );
  return shared === undefined
    ? 'Rename or exclude one.'
    : `Both are in version ${shared}, because "until" includes it: end the older one a version earlier.`;
}
