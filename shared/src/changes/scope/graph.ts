/** Which classes lead to which. It holds names only, so that typing in a class seldom changes it. */
import { isDeepStrictEqual } from 'node:util';
import { derivedByKey, stableDerived } from '../../incremental/derived';
import { found } from '../../php/class-info';
import { stableList } from '../../project/stable-list';
import type { Direction } from '../../setup/settings';
import { classShape } from '../../shape/class-shape';
import type { ClassShape, Conditions, Shape } from '../../shape/model';
import { partsOf } from '../../shape/shapes';
import { variantsOf } from '../../shape/variants';
import type { Wire } from '../../shape/wire';
import { DEFAULT_PROPERTY_XML } from '../../metadata/resolution/xml-options';
import { plainConditions } from '../compare/keys';
import { type Comparison, type Side, wireOf } from '../model';

/** Before the name of a class that stands for its subclasses too. */
const ANY = '?';

export interface Edge {
  readonly name: string;
  readonly conditions: Conditions | undefined;
  readonly targets: readonly string[];
}

export interface ClassNode {
  readonly edges: readonly Edge[];
  readonly hasXmlOptions: boolean;
}

export function anyOf(className: string): string {
  return ANY + className;
}

export function classOfTarget(target: string): string {
  return target.startsWith(ANY) ? target.slice(ANY.length) : target;
}

export function targetsIn(shape: Shape): string[] {
  if (shape.kind === 'class') return [anyOf(shape.className)];
  if (shape.kind === 'unknown') return (shape.mayHold ?? []).map(anyOf);
  return shape.kind === 'object' ? [shape.className] : partsOf(shape).flatMap(targetsIn);
}

export function hasXmlOptions({ xmlRoot, xmlNamespaces, fields }: ClassShape): boolean {
  return (
    xmlRoot.name !== undefined ||
    xmlNamespaces.size > 0 ||
    fields.some(({ xml, origin }) =>
      origin === 'discriminator'
        ? xml.attribute || xml.namespace !== undefined
        : !isDeepStrictEqual(xml, DEFAULT_PROPERTY_XML),
    )
  );
}

const cellOf = derivedByKey((wire: Wire, className) => ({ wire, className }));

const nodeIn = stableDerived(({ wire, className }: { wire: Wire; className: string }): ClassNode => {
  const info = found(wire.project.classes.find(className));
  const shape = info && classShape(wire, info);
  const edges = (shape?.fields ?? [])
    .map(({ name, conditions, value }) => ({
      name,
      conditions: conditions && plainConditions(conditions),
      targets: targetsIn(value),
    }))
    .filter(({ targets }) => targets.length > 0);
  return { edges, hasXmlOptions: shape !== undefined && hasXmlOptions(shape) };
}, isDeepStrictEqual);

const variantTargets = stableList((wire: Wire, className) => targetsIn(variantsOf(wire, className)));

/** What a target stands for, unless it is an exact class. */
export function variantsBehind(wire: Wire, target: string): readonly string[] | undefined {
  return target.startsWith(ANY) ? variantTargets(wire, classOfTarget(target)) : undefined;
}

export function nodeOf(wire: Wire, className: string): ClassNode {
  return nodeIn(cellOf(wire, className));
}

const wires = derivedByKey((comparison: Comparison, key) =>
  wireOf(
    key.startsWith('before') ? comparison.before : comparison.after,
    comparison.plugins,
    key.endsWith(' serialize') ? 'serialize' : 'deserialize',
  ),
);

/** The same object each time, since it owns the graph's caches. */
export function graphOf(comparison: Comparison, side: Side, direction: Direction = 'serialize'): Wire {
  return wires(comparison, `${side} ${direction}`);
}

/** The targets, and all that they lead to in some context. */
export function reachedFrom(wire: Wire, roots: Iterable<string>): Set<string> {
  const reached = new Set(roots);
  // A Set's iterator also visits the items that are added on the way.
  for (const target of reached) {
    const next = variantsBehind(wire, target) ?? nodeOf(wire, target).edges.flatMap(({ targets }) => targets);
    for (const each of next) reached.add(each);
  }
  return reached;
}
