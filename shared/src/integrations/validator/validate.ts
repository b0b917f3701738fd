import { found } from '../../php/class-info';
import { NotEvaluated } from '../../runtime/errors';
import { known } from '../../runtime/opaque';
import { PhpArray, PhpObject, type PhpValue } from '../../runtime/value';
import type { Environment } from '../../serializer/run';
import { applyConstraint, breachOf, listOf, optionOf, type Breach } from './apply-constraint';
import { wrongType } from './checks/check';
import { classConstraints, type OwnedMember } from './class-constraints';
import type { Constraint } from './constraint';

/** A property's name, or an item's key. */
export type PathStep = { readonly property: string } | { readonly key: string };

export interface Violation extends Breach {
  readonly path: readonly PathStep[];
}

/** A value with its place in the validated graph. */
interface Node {
  readonly value: PhpValue;
  readonly path: readonly PathStep[];
}

export function propertyPath(path: readonly PathStep[]): string {
  return path
    .map((step, index) => ('key' in step ? `[${step.key}]` : `${index > 0 ? '.' : ''}${step.property}`))
    .join('');
}

class Validation {
  readonly violations: Violation[] = [];
  /** Each object is validated once in a group, and under each constraint once. */
  private readonly done = new Map<PhpObject, Set<string | Constraint>>();

  constructor(private readonly env: Environment) {}

  cascade({ value, path }: Node, groups: readonly string[]): void {
    if (value instanceof PhpObject && !this.validateObject(value, path, groups)) return;
    for (const item of this.itemsOf({ value, path }) ?? []) this.cascade(item, groups);
  }

  private isFirstTime(object: PhpObject, what: string | Constraint): boolean {
    const done = this.done.get(object) ?? new Set();
    this.done.set(object, done);
    return !done.has(what) && Boolean(done.add(what));
  }

  private itemsOf({ value, path }: Node): Node[] | undefined {
    const php = this.env.interpreter;
    if (!(value instanceof PhpArray) && !php.isInstance(value, 'Traversable')) return undefined;
    return [...php.iterate(value)].map(([key, item]) => ({
      value: item,
      path: [...path, { key: php.stringify(key) }],
    }));
  }

  /** Returns whether a group was new to the object. */
  private validateObject(object: PhpObject, path: readonly PathStep[], groups: readonly string[]): boolean {
    const fresh = groups.filter((group) => this.isFirstTime(object, group));
    const info = found(this.env.project.classes.find(object.className));
    if (!info) return fresh.length > 0;
    const { members, sequence } = classConstraints(this.env.project, info);
    const usesSequence = sequence !== undefined && fresh.includes('Default');
    const before = this.violations.length;
    for (const step of usesSequence ? listOf(optionOf(sequence, 'groups', 'value')) : []) {
      if (this.violations.length > before) break;
      for (const member of members)
        this.validateMember(object, path, member, listOf(step).map(String), ['Default']);
    }
    const plain = fresh.filter((group) => !usesSequence || group !== 'Default');
    for (const member of plain.length > 0 ? members : [])
      this.validateMember(object, path, member, plain, plain);
    return fresh.length > 0;
  }

  private valueOf(object: PhpObject, { property, getter, className }: OwnedMember): PhpValue {
    const php = this.env.interpreter;
    if (property === '') return object;
    const value = getter
      ? php.withOwnBudget(() => php.callMethod(object, getter, []))
      : php.readProperty(object, property, className);
    return known(value ?? null);
  }

  private validateMember(
    object: PhpObject,
    parent: readonly PathStep[],
    member: OwnedMember,
    groups: readonly string[],
    cascaded: readonly string[],
  ): void {
    const path = member.property ? [...parent, { property: member.property }] : parent;
    const node = (): Node => ({ value: this.valueOf(object, member), path });
    const alwaysCascades = ({ name, options }: Constraint): boolean =>
      name === 'Valid' && !options.has('groups');
    for (const group of groups) {
      for (const constraint of member.constraints.filter((each) => !alwaysCascades(each))) {
        this.noting(constraint, () => {
          if (!isInGroup(constraint, group, member.defaultGroups)) return;
          if (constraint.name === 'Valid') this.cascade(node(), [group]);
          else if (constraint.name === 'All') this.applyToItems(object, constraint, node(), group, member);
          else if (this.isFirstTime(object, constraint)) this.apply(object, constraint, node());
        });
      }
    }
    const valid = member.constraints.find(alwaysCascades);
    if (valid) this.noting(valid, () => this.cascade(node(), cascaded));
  }

  private applyToItems(
    object: PhpObject,
    all: Constraint,
    node: Node,
    group: string,
    { defaultGroups }: OwnedMember,
  ): void {
    if (node.value === null || !this.isFirstTime(object, all)) return;
    const items = this.itemsOf(node);
    if (!items) this.violations.push({ ...breachOf(all, wrongType('iterable')), path: node.path });
    const nested = all.nested.filter(
      (each) => !each.options.has('groups') || isInGroup(each, group, defaultGroups),
    );
    for (const item of items ?? []) {
      for (const constraint of nested) this.noting(constraint, () => this.apply(object, constraint, item));
    }
  }

  private apply(object: PhpObject, constraint: Constraint, { value, path }: Node): void {
    const { project, interpreter: php, notes } = this.env;
    const remark = (message: string): void => notes.add({ kind: 'info', message });
    const breach = php.withOwnBudget(() =>
      applyConstraint(constraint, { project, php, value, object, remark }),
    );
    if (breach) this.violations.push({ ...breach, path });
  }

  private noting(constraint: Constraint, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof NotEvaluated)) throw error;
      this.env.notes.notEvaluated(`The constraint ${constraint.name}`, error, constraint.location);
    }
  }
}

export function isInGroup(constraint: Constraint, group: string, defaultGroups: readonly string[]): boolean {
  const written = listOf(optionOf(constraint, 'groups'));
  if (written.length === 0 && constraint.nested.length > 0)
    return constraint.nested.some((each) => isInGroup(each, group, defaultGroups));
  const isDefault = written.length === 0 || written.includes('Default');
  return written.includes(group) || (isDefault && defaultGroups.includes(group));
}

/** The violations that Symfony's validator finds in a value. What it cannot judge becomes a note. */
export function validate(env: Environment, value: PhpValue, groups: readonly string[]): Violation[] {
  const validation = new Validation(env);
  try {
    validation.cascade({ value, path: [] }, groups);
  } catch (error) {
    if (!(error instanceof NotEvaluated)) throw error;
    env.notes.notEvaluated('The validation', error);
  }
  return validation.violations;
}
