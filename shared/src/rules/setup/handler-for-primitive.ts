import { handlersOf } from '../../setup/registrations/subscription';
import { lookUpType } from '../../types/lookup';
import { type Rule, whenAny } from '../rule';
import { subscriptionsIn } from './subscriptions';

export const handlerForPrimitive: Rule = {
  code: 'handler-for-primitive',
  severity: 'warning',
  what: 'A handler for a primitive type such as `string`, `int` or `array`.',
  why: 'JMS converts these types itself before it looks for a handler, so the handler is never called.',
  example: {
    language: 'php',
    wrong: "['type' => 'string', 'format' => 'json', 'method' => 'trim']",
    right:
      "// With #[Type('TrimmedString')] on the properties.\n['type' => 'TrimmedString', 'format' => 'json', 'method' => 'trim']",
  },
  check: whenAny(subscriptionsIn, function* (subscriptions, file) {
    for (const { type, location } of subscriptions.flatMap(handlersOf)) {
      const lookup = lookUpType(file.project, type);
      if (lookup.kind !== 'built-in' || !lookup.type.primitive) continue;
      yield {
        location,
        message: `JMS never calls a handler for "${type}". Register it for a type name of your own, and give the properties that type.`,
      };
    }
  }),
};
