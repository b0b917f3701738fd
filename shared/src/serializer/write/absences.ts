import type { ClassMetadata, OmittedProperty, PropertyMetadata } from '../../metadata/model';
import type { PhpThrow } from '../../runtime/errors';
import type { PhpKey } from '../../runtime/value';
import { jmsError } from '../exceptions';
import type { AbsentProperty, FieldReference } from '../preview-types';
import { fieldOf, optionPlace, placeOf } from '../properties';
import type { Absence } from '../run';
import type { Trail } from '../trail';

const MOST_ABSENCES = 2000;
const IS_NULL = 'It is null, and nulls are not serialized.';

const OMISSIONS: Record<OmittedProperty['reason'], string> = {
  excluded: 'It is excluded.',
  'not-exposed': 'The exclusion policy is "all", and it is not exposed.',
  'class-excluded': 'Its class is excluded.',
};

export function skippedAsEmpty(property: PropertyMetadata): Absence {
  const location = optionPlace(property, 'skipWhenEmpty');
  return { reason: 'empty', message: 'It is empty, and skipped when empty.', location };
}

/** Why things are not in the output: one entry for each path and reason. */
export class Absences {
  private readonly byIdentity = new Map<string, AbsentProperty>();
  /** JMS leaves a value out by throwing; whoever catches that learns the reason here. */
  private readonly reasons = new WeakMap<PhpThrow, Pick<Absence, 'reason' | 'message'> & Partial<Absence>>();

  constructor(private readonly trail: Trail) {}

  get all(): AbsentProperty[] {
    return [...this.byIdentity.values()];
  }

  add(absence: Absence, name?: string, suffix = ''): void {
    if (this.byIdentity.size >= MOST_ABSENCES) return;
    const names = this.trail.properties.map((property) => property.name);
    const path = (name === undefined ? names : [...names, name]).join('.') + suffix;
    const identity = `${absence.reason} ${path}`;
    if (!this.byIdentity.has(identity))
      this.byIdentity.set(identity, { path, field: this.fieldNamed(name), ...absence });
  }

  addOmitted({ omitted }: ClassMetadata): void {
    for (const { name, reason, decidedAt } of omitted) {
      this.add({ reason: 'policy', message: OMISSIONS[reason], location: decidedAt }, name);
    }
  }

  addValueless({ name, location }: PropertyMetadata, value: null | undefined): void {
    if (value === null) this.add({ reason: 'null', message: IS_NULL, location }, name);
    else this.add({ reason: 'uninitialized', message: 'It is not initialized.', location }, name);
  }

  addRejected(error: PhpThrow, key: PhpKey | undefined): void {
    const cause = this.reasons.get(error);
    const location = cause?.location ?? error.location ?? placeOf(this.trail.property);
    if (!location) return;
    const { reason = 'condition', message = `A handler threw ${error.className}.` } = cause ?? {};
    this.add({ reason, message, location }, undefined, key === undefined ? '' : `[${key}]`);
  }

  rejectNull(): PhpThrow {
    const error = jmsError('NotAcceptableException');
    this.reasons.set(error, { reason: 'null', message: IS_NULL });
    return error;
  }

  rejectCycle(): PhpThrow {
    const error = jmsError('CircularReferenceDetectedException');
    this.reasons.set(error, { reason: 'cycle', message: 'It refers back to an object that contains it.' });
    return error;
  }

  rejectClass(absence: Absence): PhpThrow {
    const error = jmsError('ExcludedClassException');
    error.location = absence.location;
    this.reasons.set(error, absence);
    return error;
  }

  /** A property of the open object, or without a name the one that is being written. */
  private fieldNamed(name: string | undefined): FieldReference | undefined {
    const { currentClass, property: written } = this.trail;
    const candidates = [...(currentClass?.properties ?? []), ...(currentClass?.omitted ?? [])];
    const property = name === undefined ? written : candidates.find((each) => each.name === name);
    return property && fieldOf(property);
  }
}
