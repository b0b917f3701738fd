import type { PropertyMetadata } from './model';

export const DEFAULT_GROUP = 'Default';

const ONLY_DEFAULT = [DEFAULT_GROUP];

/** An empty list counts as none. */
export function groupsOf({ groups }: Pick<PropertyMetadata, 'groups'>): readonly string[] {
  return groups?.length ? groups : ONLY_DEFAULT;
}
