import { declarationOf } from '../metadata/declaration';
import type { OptionId } from '../metadata/catalogue/option';
import type { PropertyMetadata } from '../metadata/model';
import { newDraft } from '../metadata/resolution/own-properties';
import type { Location } from '../text/span';
import type { FieldReference } from './preview-types';

const NOWHERE: Location = { path: '', start: 0, end: 0 };

/** A property that a handler or listener makes up, like JMS's `StaticPropertyMetadata`. */
export function adHocProperty(className: string, name: string, location = NOWHERE): PropertyMetadata {
  return { ...newDraft(className, name, { kind: 'static', value: '' }, location), serializedName: name };
}

/** Where a property is declared, unless it was made up without a place. */
export function placeOf(property: PropertyMetadata | undefined): Location | undefined {
  return property?.location === NOWHERE ? undefined : property?.location;
}

/** Where one of a property's options is written, or else the property itself. */
export function optionPlace(property: PropertyMetadata, option: OptionId): Location {
  return declarationOf(property.mapping, option)?.whole ?? property.location;
}

export function fieldOf({
  className,
  name,
  serializedName,
}: Pick<PropertyMetadata, 'className' | 'name' | 'serializedName'>): FieldReference {
  return { className, property: name, key: serializedName || name };
}

export function describeProperty({ className, name }: PropertyMetadata): string {
  return `${className}::$${name}`;
}
