import type { ClassInfo } from '../../../php/class-info';
import type { Project } from '../../../project/project';
import { strictEquals } from '../../../runtime/comparison';
import { tryEvaluating } from '../../../runtime/errors';
import type { Interpreter } from '../../../runtime/evaluator/interpreter';
import { OpaqueValue } from '../../../runtime/opaque';
import { PhpArray, type PhpObject, type PhpValue } from '../../../runtime/value';
import { applyConstraint, subjectOf } from '../apply-constraint';
import type { Subject } from '../checks/check';
import type { Constraint } from '../constraint';
import { itemsIn, sampleLike, valueIn, withValue } from './notation';
import { allowedSize, proposedValues } from './proposed-values';

/** A constraint, and how much it counts where no value passes all of them. */
export interface Demand {
  readonly constraint: Constraint;
  readonly weight: number;
}

const MOST_PROPOSALS = 20;
/** Objects may hold lists themselves, so their copies multiply. */
const MOST_COPIES = 10;

export function demandsNoValue({ name }: Constraint): boolean {
  return name === 'Blank' || name === 'IsNull';
}

/** Further items are made from the first, and differ where they are strings or integers. */
function resized(given: PhpArray, size: number): PhpArray {
  const items = PhpArray.from([...given].slice(0, size));
  const [first] = given.values();
  if (first === undefined) return items;
  for (
    let index = items.size;
    index < (first instanceof PhpArray ? Math.min(size, MOST_COPIES) : size);
    index++
  ) {
    const key = given.isList() ? BigInt(index) : `key${index + 1}`;
    if (typeof first === 'string') items.set(key, `${first}${index + 1}`);
    else items.set(key, typeof first === 'bigint' ? first + BigInt(index) : first);
  }
  return items;
}

/** Finds values for the properties of one object of a sample. */
export class SampleFitting {
  private readonly object: PhpObject;

  constructor(
    private readonly project: Project,
    private readonly php: Interpreter,
    info: ClassInfo,
  ) {
    this.object = php.instantiate(info.name, true);
  }

  /** Later constraints may compare with it. False where PHP's type refuses it. */
  store(property: string, sample: PhpValue): boolean {
    const value = valueIn(this.php, sample);
    if (value instanceof PhpArray || value instanceof OpaqueValue) return true;
    return (
      tryEvaluating(() => this.php.writeProperty(this.object, property, value, undefined, true) ?? true) ??
      false
    );
  }

  /** The sample itself where nothing better is found. */
  fit(
    sample: PhpValue,
    demands: readonly Demand[],
    isAdmitted: (sample: PhpValue) => boolean,
    rounds = 3,
  ): PhpValue {
    const items = itemsIn(sample);
    const start = items ? withValue(sample, this.fitItems(items, demands)) : sample;
    const proposals = demands.map(({ constraint }) => this.proposalsFor(constraint, start));
    const cost = (candidate: PhpValue): number =>
      demands.reduce(
        (sum, { constraint, weight }, index) =>
          sum + (this.passes(constraint, candidate, proposals[index] ?? []) ? 0 : weight),
        0,
      );
    let best = { sample: start, cost: cost(start) };
    for (const candidate of proposals.flat()) {
      if (best.cost === 0) break;
      const other = { sample: candidate, cost: cost(candidate) };
      if (other.cost < best.cost && isAdmitted(candidate)) best = other;
    }
    // A value that passes more constraints may suggest one that passes the rest, as an address does for `Length`.
    const goesOn = best.cost > 0 && best.sample !== start && rounds > 1;
    return goesOn ? this.fit(best.sample, demands, isAdmitted, rounds - 1) : best.sample;
  }

  private fitItems(given: PhpArray, demands: readonly Demand[]): PhpArray {
    let items = given;
    for (const { constraint } of demands.filter((each) => each.constraint.name === 'Count')) {
      const size = tryEvaluating(() => allowedSize(this.subject(constraint, given), given.size));
      items = resized(items, size ?? items.size);
    }
    const ofItems = demands.flatMap(({ constraint, weight }) =>
      constraint.name === 'All' ? constraint.nested.map((each) => ({ constraint: each, weight })) : [],
    );
    return PhpArray.from(
      [...items].map(([key, item]) => [key, this.fit(item, ofItems, (each) => each !== null)]),
    );
  }

  private proposalsFor(constraint: Constraint, sample: PhpValue): PhpValue[] {
    const proposed =
      tryEvaluating(() => proposedValues(constraint.name, this.subject(constraint, sample))) ?? [];
    return proposed
      .filter((value) => value !== null || demandsNoValue(constraint))
      .slice(0, MOST_PROPOSALS)
      .map((value) => sampleLike(this.php, sample, value))
      .filter((each) => each !== undefined);
  }

  /** A constraint that cannot be checked is taken to accept what was proposed for it, or else anything. */
  private passes(constraint: Constraint, sample: PhpValue, proposed: readonly PhpValue[]): boolean {
    const verdict = tryEvaluating(
      () => applyConstraint(constraint, this.subject(constraint, sample)) === undefined,
    );
    return verdict ?? (proposed.length === 0 || proposed.some((each) => strictEquals(each, sample)));
  }

  private subject(constraint: Constraint, sample: PhpValue): Subject {
    const { project, php, object } = this;
    return subjectOf(constraint, {
      project,
      php,
      object,
      value: valueIn(this.php, sample),
      remark: () => undefined,
    });
  }
}
