import type { ClassInfo } from '../class-info';
import type { Attribute, ClassSummary, Declared, NameScope } from '../summary';
import { readAnnotations } from './annotations';

/** Doctrine reads a trait's docblocks with the imports of the using class as well. */
export function annotationScopes(source: ClassSummary, owner: ClassInfo): NameScope[] {
  return source === owner.summary ? [source.scope] : [source.scope, owner.summary.scope];
}

/** Attributes, then annotations. `source` holds the declaration's text, and `owner` is its class. */
export function attributesOf(declared: Declared, source: ClassSummary, owner: ClassInfo): Attribute[] {
  const { attributes, docblock } = declared;
  return [
    ...attributes,
    ...(docblock ? readAnnotations(docblock, annotationScopes(source, owner)).annotations : []),
  ];
}
