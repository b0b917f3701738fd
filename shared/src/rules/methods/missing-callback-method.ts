import { asText } from '../../metadata/declared-values';
import { placeOfValue, replaceValue } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { declarationsOf } from '../subjects/declarations';
import { adviceFor, failureOf } from './calls';

export const missingCallbackMethod: Rule = {
  code: 'missing-callback-method',
  severity: 'error',
  what: 'A lifecycle or handler callback whose method does not exist or needs arguments.',
  why: 'JMS throws when it loads the class or calls the method. A lifecycle callback may be private, and gets no arguments.',
  example: {
    language: 'yaml',
    wrong: 'callback_methods:\n    pre_serialize: [recalculate]',
    right: 'callback_methods:\n    pre_serialize: [recount]',
  },
  check: whenAny(
    (file) => declarationsOf(file, 'preSerialize', 'postSerialize', 'postDeserialize', 'handlerCallback'),
    function* (declarations, file) {
      for (const { declaration, owner, holder } of declarations) {
        const method = asText(declaration.value);
        if (holder || !owner.class || !method) continue;
        const call =
          declaration.option === 'handlerCallback'
            ? { argumentCount: 3 }
            : { argumentCount: 0, byReflection: true };
        const failure = failureOf(owner.class, method, call);
        if (!failure) continue;
        yield {
          location: placeOfValue(file.path, declaration.value),
          message: `${failure.cause}, so JMS throws.${adviceFor(failure)}`,
          fixes: () => replaceValue(file.path, declaration.value, failure.suggestion),
        };
      }
    },
  ),
};
