import { mayHaveContext } from '../../calls/method-texts';
import { contextReusesIn } from '../../calls/serializer-calls';
import { isTestCode } from '../../setup/test-code';
import { NONE } from '../../text/lists';
import type { Rule } from '../rule';

export const contextReused: Rule = {
  code: 'context-reused',
  severity: 'error',
  what: 'A context object that is given to two calls of the serializer, or to one call in a loop.',
  why: 'A context serves one call, and JMS throws a `LogicException` on the second. A context that is kept in a property is reported where one method of its class makes both calls; whether other code calls twice cannot be told. A call under a condition in a loop may run only once, and is information.',
  example: {
    language: 'php',
    wrong:
      "$context = SerializationContext::create();\nforeach ($rows as $row) {\n    echo $serializer->serialize($row, 'json', $context);\n}",
    right:
      "$context = SerializationContext::create();\nforeach ($rows as $row) {\n    echo $serializer->serialize($row, 'json', clone $context);\n}",
  },
  check({ project, path }) {
    if (!path.endsWith('.php') || !mayHaveContext(project, path) || isTestCode(project, path)) return NONE;
    return contextReusesIn(project, path).map(({ call, earlier, mayRunOnce }) => {
      const isLoop = call.path === earlier.path && call.start === earlier.start;
      return {
        location: call,
        message: `${isLoop ? `This call ${mayRunOnce ? 'may run' : 'runs'} more than once with one context` : 'An earlier call has had this context'}, and JMS throws when it is used again. Create one for each call, or pass clones.`,
        severity: mayRunOnce ? 'info' : 'error',
        related: isLoop ? undefined : [{ location: earlier, message: 'The earlier call' }],
      };
    });
  },
};
