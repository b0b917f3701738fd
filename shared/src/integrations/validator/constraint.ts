import { withoutLeadingBackslash } from '../../php/names';
import type { Location } from '../../text/span';
import { keyOf, type ValueNode } from '../../text/value-node';

const CONSTRAINTS_NAMESPACE = 'Symfony\\Component\\Validator\\Constraints\\';

/** A constraint as it is written. The option that needs no name is under `value`. */
export interface Constraint {
  /** The short name of one of Symfony's own, else the class's full name. */
  readonly name: string;
  readonly options: ReadonlyMap<string, ValueNode>;
  /** What `All` applies to each item. */
  readonly nested: readonly Constraint[];
  readonly location: Location;
}

export interface ConstrainedMember {
  /** Its step in a property path. */
  readonly property: string;
  /** Set when the value comes from this method. */
  readonly getter?: string;
  readonly constraints: readonly Constraint[];
}

/** What one source, such as a class's attributes or a YAML file, says about one class. */
export interface ClassConstraints {
  readonly onClass: readonly Constraint[];
  readonly members: readonly ConstrainedMember[];
}

export function constraintName(className: string): string {
  const name = withoutLeadingBackslash(className);
  return name.startsWith(CONSTRAINTS_NAMESPACE) ? name.slice(CONSTRAINTS_NAMESPACE.length) : name;
}

/** An array with names holds a constraint's options; any other value is the option that needs no name. */
export function optionsIn(node: ValueNode | undefined): Map<string, ValueNode> {
  if (!node || (node.kind === 'scalar' && node.value === null)) return new Map();
  const entries = node.kind === 'array' ? node.entries : [];
  if (entries[0]?.key?.kind !== 'string')
    return new Map(node.kind === 'array' && entries.length === 0 ? [] : [['value', node]]);
  return new Map(entries.map((entry) => [keyOf(entry) ?? '', entry.value]));
}
