import { encodingFault } from '../metadata/encoding';
import type { ClassMetadata, PropertyMetadata, Unknown } from '../metadata/model';
import type { Project } from '../project/project';
import { NotEvaluated } from '../runtime/errors';
import { OpaqueValue } from '../runtime/opaque';
import type { PhpValue } from '../runtime/value';
import type { Location } from '../text/span';
import type { Note } from './preview-types';
import { annotationNotes } from './setup-notes';
import { describeProperty, fieldOf } from './properties';

const PROXY = 'Doctrine\\Persistence\\Proxy';
const UNKNOWN_PROXY: Unknown = { reason: 'JMS loads a Doctrine proxy and writes it as its parent class' };

/** Stands in the output for a value that could not be computed. */
export const PLACEHOLDER = '(not evaluated)';

/** Stands in a deserialized value for a part that has a note. No code computes with it; it is shown as `PLACEHOLDER`. */
export class UnfilledValue extends OpaqueValue {}

const MOST_NOTES_OF_A_KIND = 200;

/** What is missing from the preview: a property, or something else in words. */
type Subject = PropertyMetadata | string;

function notEvaluatedNote(subject: Subject, { message }: NotEvaluated): Note {
  const cause = message.replace(/\.?$/, '.');
  const kind = 'not-evaluated';
  if (typeof subject === 'string') return { kind, message: `${subject} was not evaluated: ${cause}` };
  const about = { field: fieldOf(subject), cause };
  return { kind, message: `${describeProperty(subject)} was not evaluated: ${cause}`, about };
}

/** A session's notes, each one once however often its cause is met. */
export class Notes {
  private readonly byIdentity = new Map<string, Note>();
  private readonly counts = new Map<Note['kind'], number>();
  private readonly incomplete = new Set<PhpValue>();
  private readonly abstract = new Set<PhpValue>();
  private readonly hasUnknowns = new Map<ClassMetadata, boolean>();
  private readonly unfilledMessages = new Set<string>();

  get all(): Note[] {
    return [...this.byIdentity.values()];
  }

  add(note: Note): void {
    const identity = [note.kind, note.message, note.location?.path, note.location?.start].join('\n');
    if (this.byIdentity.has(identity)) return;
    const count = (this.counts.get(note.kind) ?? 0) + 1;
    this.counts.set(note.kind, count);
    if (count <= MOST_NOTES_OF_A_KIND) this.byIdentity.set(identity, note);
    else
      this.byIdentity.set(note.kind, {
        kind: note.kind,
        message: 'Further notes of this kind are left out.',
      });
  }

  /** `fallback` is used when the cause has no place. */
  notEvaluated(subject: Subject, cause: NotEvaluated, fallback?: Location): void {
    const note = notEvaluatedNote(subject, cause);
    if (!this.unfilledMessages.has(note.message)) this.add({ ...note, location: cause.location ?? fallback });
  }

  /** Notes a part of a deserialized value. Serializing that part later does not repeat the note. */
  unfilled(subject: Subject, cause: NotEvaluated, fallback?: Location): UnfilledValue {
    this.notEvaluated(subject, cause, fallback);
    this.unfilledMessages.add(notEvaluatedNote(subject, cause).message);
    return new UnfilledValue(cause.message);
  }

  /** Notes what could not be read of an object's class, and the files of it that PHP would not read at all. */
  addUnknowns(project: Project, metadata: ClassMetadata, object: PhpValue): void {
    if (!this.hasUnknowns.has(metadata)) this.hasUnknowns.set(metadata, this.addForClass(project, metadata));
    if (this.hasUnknowns.get(metadata)) this.markIncomplete(object);
  }

  private addForClass(project: Project, metadata: ClassMetadata): boolean {
    const { mappings, class: info } = metadata;
    for (const note of annotationNotes(project, metadata)) this.add(note);
    for (const { nameLocation } of mappings) {
      const fault = encodingFault(project, nameLocation.path);
      if (fault) this.add({ kind: 'not-evaluated', message: fault, location: nameLocation });
    }
    const unknowns = info.isA(PROXY) === 'yes' ? [...metadata.unknowns, UNKNOWN_PROXY] : metadata.unknowns;
    for (const { reason, location } of unknowns)
      this.notEvaluated(`Part of ${info.name}`, new NotEvaluated(reason, location));
    return unknowns.length > 0;
  }

  /** Remembers that code which may have changed the object was not run. */
  markIncomplete(object: PhpValue): void {
    if (typeof object === 'object' && object !== null) this.incomplete.add(object);
  }

  /** Notes an object of a sample that stands for one of an unknown subclass. */
  addAbstract(object: PhpValue, className: string): void {
    this.abstract.add(object);
    const message = `${className} is abstract, and no subclass of it was found. It is shown as one that adds nothing.`;
    this.add({ kind: 'info', message });
  }

  /** Whether an exception in the object's code may be due to other code, which was not run or is not known. */
  mayLackCode(object: PhpValue): boolean {
    return this.isIncomplete(object) || this.abstract.has(object);
  }

  isIncomplete(object: PhpValue): boolean {
    return this.incomplete.has(object);
  }
}
