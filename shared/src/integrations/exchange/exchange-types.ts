import type { ExchangeOptions } from '../../saved-previews/options';
import type { Note, PreviewRequest } from '../../serializer/preview-types';

export interface ExchangeRequest extends PreviewRequest, ExchangeOptions {}

export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export interface ExchangeResult extends Answer {
  readonly notes: readonly Note[];
}
