import type { PreviewOptions } from '../../../shared/src/index';

export type PreviewKind = 'serialization' | 'deserialization' | 'exchange';

export const initialOptions: Record<PreviewKind, Partial<PreviewOptions>> = {
  serialization: {},
  deserialization: { direction: 'deserialize' },
  exchange: { method: 'POST' },
};

export function kindOf({ method, direction }: PreviewOptions): PreviewKind {
  if (method) return 'exchange';
  return direction === 'deserialize' ? 'deserialization' : 'serialization';
}
