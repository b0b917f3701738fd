import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { PhpArray, type PhpValue } from '../../runtime/value';
import type { Location } from '../../text/span';
import { didYouMean, nearest } from '../../text/suggest';
import type { Note } from '../preview-types';
import { optionPlace } from '../properties';
import type { Absence, Reader } from '../run';
import { viewOf } from '../xml/simple-xml';

interface Explanation {
  readonly message: string;
  readonly location?: Location;
  /** The key that was probably meant. */
  readonly meant?: string;
}

interface ObjectData {
  readonly data: PhpValue;
  readonly identity: object;
  /** More than one where an inline property reads the same data. */
  readonly classes: ClassMetadata[];
  declined: Map<string, Explanation> | undefined;
}

function explainUnknown(name: string, classes: readonly ClassMetadata[]): Explanation {
  const properties = classes.flatMap((metadata) => metadata.properties);
  const namesake = properties.find(
    ({ serializedName, xml }) =>
      serializedName === name || (xml.collectionInline && (xml.entryName ?? 'entry') === name),
  );
  if (namesake) {
    return {
      message: 'It is repeated, or not in the form or namespace that is mapped.',
      location: namesake.location,
    };
  }
  const omitted = classes
    .flatMap((metadata) => metadata.omitted)
    .find((property) => [property.name, property.serializedName].includes(name));
  if (omitted) return { message: 'The property is excluded or not exposed.', location: omitted.decidedAt };
  const similar = nearest(
    name,
    properties.map(({ serializedName }) => serializedName),
  );
  const meant = properties.find((property) => property.name === name || property.serializedName === similar);
  return {
    message: `No property of ${classes[0]?.class.name} has this name.${didYouMean(meant?.serializedName)}`,
    location: meant?.location,
    meant: meant?.serializedName,
  };
}

/** Finds the keys of a payload that no property reads, and why. */
export class IgnoredKeys {
  /** In the order of the payload. */
  private readonly objects: ObjectData[] = [];
  /** Of all but the last, which for most rows of a list is soon forgotten. */
  private readonly byIdentity = new Map<object, ObjectData>();

  watch(data: PhpValue, metadata: ClassMetadata): void {
    const identity = identityOf(data);
    // A class that is not fully known may read any key.
    if (!identity || metadata.unknowns.length > 0) return;
    const known = this.find(identity);
    if (known) return void known.classes.push(metadata);
    const last = this.objects.at(-1);
    if (last) this.byIdentity.set(last.identity, last);
    this.objects.push({ data, identity, classes: [metadata], declined: undefined });
  }

  /** For data that needs no note, so that a long list's rows are not all kept. */
  forget(data: PhpValue): void {
    const last = this.objects.at(-1);
    if (!last || last.data !== data) return;
    this.objects.pop();
    this.byIdentity.delete(last.identity);
  }

  /** Without an exclusion, the property is read-only. */
  decline(data: PhpValue, property: PropertyMetadata, exclusion: Absence | undefined): void {
    const identity = identityOf(data);
    const readOnly = { message: 'The property is read-only.', location: optionPlace(property, 'readOnly') };
    const object = identity && this.find(identity);
    if (object) (object.declined ??= new Map()).set(property.serializedName, exclusion ?? readOnly);
  }

  *notes(reader: Reader): Iterable<Note> {
    for (const { data, classes, declined } of this.objects) {
      for (const { name, span, renamedTo } of reader.unreadKeys(data)) {
        const { message, location, meant } = declined?.get(name) ?? explainUnknown(name, classes);
        const edits = meant === undefined ? [] : renamedTo(meant);
        yield {
          kind: 'ignored-key',
          message: `"${name}" is ignored. ${message}`,
          location,
          payloadSpan: span,
          about: { field: { className: classes[0]?.class.name ?? '', key: name }, cause: message },
          ...(edits.length > 0 && { payloadFix: { title: `Change to "${meant}"`, edits } }),
        };
      }
    }
  }

  private find(identity: object): ObjectData | undefined {
    const last = this.objects.at(-1);
    return last?.identity === identity ? last : this.byIdentity.get(identity);
  }
}

function identityOf(data: PhpValue): object | undefined {
  return data instanceof PhpArray ? data : viewOf(data)?.element;
}
