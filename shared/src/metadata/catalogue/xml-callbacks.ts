import type { OptionId } from './option';

/** By the `type` of a `<callback-method>`. JMS 1's `handler` is not among them: it needs further attributes. */
export const XML_CALLBACKS: ReadonlyMap<string, OptionId> = new Map([
  ['pre-serialize', 'preSerialize'],
  ['post-serialize', 'postSerialize'],
  ['post-deserialize', 'postDeserialize'],
]);
