/** Changes a generated sample so that it, and the payload made from it, passes its class's constraints. */
import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { debugType, scalarToString, toFloat } from '../../runtime/coercion';
import { strictEquals } from '../../runtime/comparison';
import { tryEvaluating } from '../../runtime/errors';
import { Interpreter } from '../../runtime/evaluator/interpreter';
import { OpaqueValue } from '../../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import type { SerializerPlugin } from '../../serializer/plugin';
import { applyConstraint, subjectOf } from './apply-constraint';
import type { Subject } from './checks/check';
import { classConstraints } from './class-constraints';
import type { Constraint } from './constraint';
import { allowedSize, proposedValues } from './sample-values';
import { isInGroup } from './validate';

/** A constraint of the group `Default` outweighs all others together. */
interface Demand {
  readonly constraint: Constraint;
  readonly weight: number;
}

const DEFAULT_WEIGHT = 100;
const MOST_PROPOSALS = 20;

/** The items of a list or a collection in the sample notation. */
function itemsIn(sample: PhpValue): PhpArray | undefined {
  if (!(sample instanceof PhpArray)) return undefined;
  const items =
    sample.has('@class') || sample.has('@ref') || sample.has('@unknown') ? sample.get('@value') : sample;
  return items instanceof PhpArray ? items : undefined;
}

function withValue(sample: PhpValue, value: PhpValue): PhpValue {
  const className = sample instanceof PhpArray ? sample.get('@class') : undefined;
  return className === undefined
    ? value
    : PhpArray.from([
        ['@class', className],
        ['@value', value],
      ]);
}

class SampleFitting {
  private readonly object: PhpObject;

  constructor(
    private readonly project: Project,
    private readonly php: Interpreter,
    private readonly info: ClassInfo,
  ) {
    this.object = php.instantiate(info.name, true);
  }

  /** Later constraints may compare with it. False where PHP's type refuses it. */
  store(property: string, sample: PhpValue): boolean {
    const value = this.valueOf(sample);
    if (value instanceof PhpArray || value instanceof OpaqueValue) return true;
    return (
      tryEvaluating(() => this.php.writeProperty(this.object, property, value, undefined, true) ?? true) ??
      false
    );
  }

  /** The sample itself where nothing better is found. */
  fit(sample: PhpValue, demands: readonly Demand[], isAdmitted: (sample: PhpValue) => boolean): PhpValue {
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
    return best.sample;
  }

  private fitItems(given: PhpArray, demands: readonly Demand[]): PhpArray {
    let items = given;
    const first = given.values()[0];
    for (const { constraint } of demands.filter((each) => each.constraint.name === 'Count')) {
      const size =
        tryEvaluating(() => allowedSize(this.subject(constraint, given), given.size)) ?? given.size;
      items = PhpArray.from([...items].slice(0, size));
      while (first !== undefined && items.size < size) {
        const further =
          typeof first === 'string'
            ? `${first}${items.size + 1}`
            : typeof first === 'bigint'
              ? first + BigInt(items.size)
              : first;
        items.set(given.isList() ? BigInt(items.size) : `key${items.size + 1}`, further);
      }
    }
    const ofItems = demands.flatMap(({ constraint, weight }) =>
      constraint.name === 'All' ? constraint.nested.map((each) => ({ constraint: each, weight })) : [],
    );
    return PhpArray.from(
      [...items].map(([key, item]) => [key, this.fit(item, ofItems, (each) => each !== null)]),
    );
  }

  /** In the sample notation, and of the type that the sample has. */
  private proposalsFor(constraint: Constraint, sample: PhpValue): PhpValue[] {
    const value = this.valueOf(sample);
    const proposed =
      tryEvaluating(() => proposedValues(constraint.name, this.subject(constraint, sample))) ?? [];
    return proposed.slice(0, MOST_PROPOSALS).flatMap((each): PhpValue[] => {
      const enumCase = this.php.enumCaseOf(each);
      if (each instanceof PhpObject)
        return enumCase && debugType(each) === debugType(value) ? [withValue(sample, enumCase.name)] : [];
      if (each === null) return constraint.name.endsWith('Null') || constraint.name === 'Blank' ? [null] : [];
      if (each instanceof PhpArray)
        return sample instanceof PhpArray &&
          !each.values().some((item) => item instanceof PhpObject) &&
          !sample.has('@class')
          ? [each]
          : [];
      if (value instanceof PhpObject)
        return typeof each === 'string' && this.isDate(sample) && /^\d{4}-\d\d-\d\d/.test(each)
          ? [withValue(sample, each)]
          : [];
      if (typeof value === 'number' && typeof each === 'bigint') return [toFloat(each)];
      if (typeof value === 'string' && typeof each !== 'boolean') return [scalarToString(each)];
      if (typeof value === 'bigint' && typeof each === 'string' && /^\d{1,18}$/.test(each))
        return [BigInt(each)];
      return typeof each === typeof value ? [each] : [];
    });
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
      value: this.valueOf(sample),
      remark: () => undefined,
    });
  }

  private isDate(sample: PhpValue): boolean {
    const className = sample instanceof PhpArray ? sample.get('@class') : undefined;
    return typeof className === 'string' && this.php.isA(className, 'DateTimeInterface') === 'yes';
  }

  /** As far as constraints look: the properties of an object are fitted when its own turn comes. */
  private valueOf(sample: PhpValue): PhpValue {
    if (!(sample instanceof PhpArray)) return sample;
    const items = itemsIn(sample);
    if (items) return PhpArray.from([...items].map(([key, item]) => [key, this.valueOf(item)]));
    const [className, value] = [sample.get('@class'), sample.get('@value')];
    const built = tryEvaluating(() => {
      if (typeof className !== 'string' || typeof value !== 'string') return undefined;
      if (this.isDate(sample)) return this.php.construct(className, [value]);
      return this.php.isA(className, 'UnitEnum') === 'yes'
        ? this.php.classConstant(className, value)
        : undefined;
    });
    return built ?? new OpaqueValue(`it is an object in a sample of ${this.info.name}`);
  }
}

function demandsOf(project: Project, info: ClassInfo): Map<string, Demand[]> {
  const byProperty = new Map<string, Demand[]>();
  const { members, sequence } = classConstraints(project, info);
  for (const { property, constraints, defaultGroups } of members) {
    const demands = constraints.flatMap((written) => {
      const isDefault = sequence || tryEvaluating(() => isInGroup(written, 'Default', defaultGroups));
      const parts = { Sequentially: written.nested, AtLeastOneOf: written.nested.slice(0, 1) };
      const own =
        written.name === 'Sequentially' || written.name === 'AtLeastOneOf' ? parts[written.name] : [written];
      return own.map((constraint) => ({ constraint, weight: isDefault ? DEFAULT_WEIGHT : 1 }));
    });
    // A value that only another group wants gone is worth showing.
    const kept = demands.filter(
      ({ constraint, weight }) => weight > 1 || !/^(?:Blank|IsNull)$/.test(constraint.name),
    );
    if (property && kept.length > 0) byProperty.set(property, [...(byProperty.get(property) ?? []), ...kept]);
  }
  return byProperty;
}

export const validSamplePlugin: SerializerPlugin = ({ project }) => {
  let php: Interpreter | undefined;
  return {
    adjustSample(info, fields) {
      const demands = demandsOf(project, info);
      const fitting =
        demands.size > 0 &&
        tryEvaluating(() => new SampleFitting(project, (php ??= new Interpreter(project.classes)), info));
      if (!fitting) return;
      for (const [name, sample] of fields)
        if (typeof name === 'string' && !name.startsWith('@')) fitting.store(name, sample);
      // Twice, since a constraint may compare with a property that is fitted after its own.
      for (const [name, ofProperty] of [...demands, ...demands]) {
        const sample = fields.get(name);
        if (sample === undefined || sample === null) continue;
        const fitted = fitting.fit(sample, ofProperty, (candidate) => fitting.store(name, candidate));
        fitting.store(name, fitted);
        fields.set(name, fitted);
      }
    },
  };
};
