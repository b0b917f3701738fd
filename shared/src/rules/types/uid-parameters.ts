import { outputSettings } from '../../setup';
import { signatureFor } from '../../types/catalogue';
import { placeOf } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { builtInUses } from '../subjects/type-sites';
import { parameterAt, removeQuotes, wrongKeyword } from './parameters';

export const uidParameters: Rule = {
  code: 'uid-parameters',
  severity: 'error',
  what: 'A wrong format of a Symfony UUID or ULID.',
  why: 'The format is a name without quotes. JMS throws on an unknown one, and ignores one in quotes.',
  example: {
    language: 'php',
    wrong: "#[Type(Uuid::class . '<base64>')]",
    right: "#[Type(Uuid::class . '<base58>')]",
  },
  check: whenAny(
    (file) => builtInUses(file, 'uid'),
    function* (uses, file) {
      for (const use of uses) {
        if (!outputSettings(file.project).uidHandler) return;
        const { site } = use;
        const format = parameterAt(use, 0);
        if (format?.kind === 'type') {
          yield* wrongKeyword(site, format, signatureFor(use.type, 1)[0]?.choices ?? [], 'JMS throws');
        } else if (format) {
          yield {
            location: placeOf(site, format),
            message: 'JMS ignores this and uses the default format. Write the format without quotes.',
            severity: 'warning',
            fixes: () => removeQuotes(site, format),
          };
        }
      }
    },
  ),
};
