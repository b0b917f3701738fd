import type { ExpressionOf } from '../ast';
import type { ClassInfo } from '../class-info';
import type { Attribute, ClassSummary, Declared, NameScope } from '../summary';
import { readAnnotations } from './annotations';

/** Doctrine reads a trait's docblocks with the imports of the using class as well, and of the trait that passes them on. */
export function annotationScopes(source: ClassSummary, owner: ClassInfo): NameScope[] {
  if (source === owner.summary) return [source.scope];
  const between = owner.traits.filter(
    ({ summary, ownProperties }) =>
      summary !== source && ownProperties.some((each) => each.source === source),
  );
  return [source.scope, ...between.map(({ summary }) => summary.scope), owner.summary.scope];
}

/** `source` holds the declaration's text, and `owner` is its class. */
export function annotationsOf({ docblock }: Declared, source: ClassSummary, owner: ClassInfo): Attribute[] {
  return docblock ? readAnnotations(docblock, annotationScopes(source, owner)).annotations : [];
}

/** Attributes, then annotations. */
export function attributesOf(declared: Declared, source: ClassSummary, owner: ClassInfo): Attribute[] {
  return [...declared.attributes, ...annotationsOf(declared, source, owner)];
}

/** The `new` expression that makes an attribute's object. */
export function asConstruction({ start, end, name, arguments: values }: Attribute): ExpressionOf<'new'> {
  return { kind: 'new', start, end, class: name, arguments: values };
}
