import { isOutranked } from '../../setup/registrations/outranked';
import { handlersOf } from '../../setup/registrations/subscription';
import { serializers } from '../../setup/serializers';
import type { Rule } from '../rule';
import { subscriptionsIn } from './subscriptions';

export const handlerOutranked: Rule = {
  code: 'handler-outranked',
  severity: 'warning',
  what: "A handler that one of JMS's own replaces.",
  why: 'Of two handlers for one type the bundle keeps the one with the lower `priority`. At the default, 0, its own date handler comes last and wins. In a builder the later registration wins, so `addDefaultHandlers()` must come before `configureHandlers()`.',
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
        message:
          serializers(file.project)[0]?.source === 'bundle'
            ? `The bundle's own handler for ${type} replaces this one, so it is never called. Give it a "priority" below 0.`
            : `The builder registers JMS's own handler for ${type} later, so this one is never called. Register it after addDefaultHandlers().`,
      })),
};
