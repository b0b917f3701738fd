import type { ClassInfo, Member } from '../../php/class-info';
import type { PropertySummary } from '../../php/summary';
import { soleTypeName } from '../../php/type-hints';
import { flatMapped, NONE } from '../../text/lists';
import { perCheck } from '../subjects/per-check';
import { type TypeUse, typeUses } from '../subjects/type-sites';

/** The whole type of a property for which PHP declares none, or only `array` or a collection, and whose value JMS reads directly. */
export interface UntypedProperty extends TypeUse {
  readonly property: Member<PropertySummary>;
  readonly class: ClassInfo;
  /** PHP declares that it holds many values, but not of which type. */
  readonly isContainer: boolean;
}

export const untypedProperties = perCheck((file): UntypedProperty[] =>
  flatMapped(typeUses(file), ({ site, node, lookup }) => {
    const { property: metadata, owner } = site.holder ?? {};
    if (
      node !== site.expression.root ||
      site.expression.ignored ||
      metadata?.source.kind !== 'property' ||
      metadata.getter ||
      !owner?.class
    )
      return NONE;
    const { property } = metadata.source;
    const declared = property.summary.type ? soleTypeName(property.summary.type) : 'mixed';
    const isContainer = declared !== undefined && /^array$|Collection$/.test(declared);
    const isUntyped = isContainer || declared === 'mixed' || declared === 'iterable';
    return isUntyped ? [{ site, node, lookup, property, class: owner.class, isContainer }] : NONE;
  }),
);

/** Whether the text of a property's class has `$this->name` with something after it. */
export function isUsedAs({ property, class: info }: UntypedProperty, after: string): boolean {
  const use = new RegExp(String.raw`\$this->${property.name}\b\s*(?:${after})`);
  return [property.source, info.summary].some(({ file, start, end }) =>
    use.test(file.text.slice(start, end)),
  );
}

/** Doctrine fills such a property with a collection, whatever its class says. */
export function isToMany({ property: { summary, source } }: UntypedProperty): boolean {
  return /(?:To|Embed|Reference)Many\b/.test(
    source.file.text.slice(summary.docblock?.start ?? summary.start, summary.end),
  );
}
