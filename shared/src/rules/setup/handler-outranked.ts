import { isOutranked } from '../../setup/registrations/outranked';
import { handlersOf } from '../../setup/registrations/subscription';
import type { Rule } from '../rule';
import { subscriptionsIn } from './subscriptions';

export const handlerOutranked: Rule = {
  code: 'handler-outranked',
  severity: 'warning',
  what: "A handler for a date type that the bundle's own handler replaces.",
  why: 'Of two handlers for one type the bundle keeps the one with the lower `priority`. At the default, 0, its own comes last and wins.',
  example: {
    language: 'yaml',
    wrong: 'tags:\n    - { name: jms_serializer.handler, type: DateTime, format: json, method: write }',
    right:
      'tags:\n    - { name: jms_serializer.handler, type: DateTime, format: json, method: write, priority: -1 }',
  },
  check: (file) =>
    subscriptionsIn(file)
      .flatMap((subscription) =>
        handlersOf(subscription).filter((handler) => isOutranked(file.project, subscription, handler)),
      )
      .map(({ type, location }) => ({
        location,
        message: `The bundle's own handler for ${type} replaces this one, so it is never called. Give it a "priority" below 0.`,
      })),
};
