import { declarationOf, type ClassMapping } from '../../metadata/declaration';
import { asText } from '../../metadata/declared-values';

/** Whether a mapping's exclusion policy is `ALL`. */
export function hidesByDefault(mapping: Pick<ClassMapping, 'declarations'>): boolean {
  return asText(declarationOf(mapping, 'exclusionPolicy')?.value)?.toUpperCase() === 'ALL';
}
