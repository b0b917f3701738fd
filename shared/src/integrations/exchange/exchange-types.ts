import type { Note, PreviewRequest } from '../../serializer/preview-types';

export interface ExchangeRequest extends PreviewRequest {
  readonly method?: 'GET' | 'POST' | 'PUT';
  readonly errorStyle?: 'problem' | 'violations' | 'form';
  readonly secured?: boolean;
  /** Turns a problem's `type` into a URL below this one. */
  readonly errorDocumentation?: string;
  /** By default, `Default`. */
  readonly validationGroups?: readonly string[];
}

export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

export interface ExchangeResult extends Answer {
  readonly notes: readonly Note[];
}
