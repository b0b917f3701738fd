import { declarationOf } from '../../metadata/declaration';
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import type { Location } from '../../text/span';
import { placeOfValue } from '../fixes/replace';
import type { Rule } from '../rule';
import { metadataIn } from '../subjects/faults';
import { appearTogether, describeProperty } from '../subjects/property-pairs';

export const duplicateSerializedName: Rule = {
  code: 'duplicate-serialized-name',
  severity: 'warning',
  what: 'Two properties that are written under the same key.',
  why: 'In JSON the later one overwrites the other. Properties that groups, versions, conditions or XML options keep apart are not reported.',
  example: {
    language: 'php',
    wrong: "public $quayName;\n#[SerializedName('quay_name')]\npublic $label;",
    right: "public $quayName;\n#[SerializedName('quay_label')]\npublic $label;",
  },
  *check(file) {
    for (const metadata of metadataIn(file)) {
      for (const [earlier, later] of collisions(metadata)) {
        const pair = [later, earlier].filter(
          ({ className, source }) => className === metadata.class.name && source.kind !== 'static',
        );
        const blamed = pair.find(({ mapping }) => declarationOf(mapping, 'serializedName')) ?? pair[0];
        if (!blamed) continue;
        const other = blamed === later ? earlier : later;
        yield {
          location: placeOfName(blamed),
          message: `Both ${describeProperty(earlier)} and ${describeProperty(later)} are written as "${later.serializedName}", so in JSON the second overwrites the first. ${adviceFor(earlier, later)}`,
          related: [{ location: placeOfName(other), message: 'The other property' }],
        };
      }
    }
  },
};

function* collisions({ properties }: ClassMetadata): Iterable<[PropertyMetadata, PropertyMetadata]> {
  const byKey = new Map<string, PropertyMetadata[]>();
  for (const property of properties) {
    const { serializedName, inline, xml } = property;
    if (inline || xml.value || xml.attributeMap || (xml.collection && xml.collectionInline)) continue;
    const key = JSON.stringify([serializedName, xml.attribute, xml.namespace]);
    const namesakes = byKey.get(key) ?? [];
    const earlier = namesakes.find((other) => appearTogether(other, property));
    if (earlier) yield [earlier, property];
    byKey.set(key, [...namesakes, property]);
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

function placeOfName({ mapping, location }: PropertyMetadata): Location {
  const declaration = declarationOf(mapping, 'serializedName');
  return declaration ? placeOfValue(declaration.whole.path, declaration.value) : location;
}
