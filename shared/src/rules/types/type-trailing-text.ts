import { metadataSettings } from '../../setup';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenSome } from '../rule';
import { namesWithLeadingBackslash, typeSites } from '../subjects/type-sites';

export const typeTrailingText: Rule = {
  code: 'type-trailing-text',
  severity: 'warning',
  what: 'Text after a complete type.',
  why: 'JMS stops reading at the end of the first type, so `int|string` means `int` and every value is cast to that. Before 3.0 it throws instead.',
  example: {
    language: 'php',
    wrong: "#[Type('int|string')]\npublic $seat;",
    right: 'public int|string $seat;',
  },
  check: whenSome(
    typeSites,
    ({ expression }) => expression.ignored !== undefined,
    function* (sites, file) {
      for (const site of sites) {
        const { root, ignored } = site.expression;
        if (!root || !ignored || namesWithLeadingBackslash(site).length > 0) continue;
        const throws = metadataSettings(file.project).jmsVersion.major < 3;
        if (!throws && !site.serializes && !site.deserializes) continue;
        const read = site.string.text.slice(0, ignored.start).trim();
        const rest = site.string.text.slice(ignored.start, ignored.end);
        if (ignored.start < root.nameSpan.end) {
          if (throws) continue;
          const message = `JMS allows only ASCII in a type's name. It reads "${read}", and throws because there is no such class.`;
          yield { location: placeOf(site, root.nameSpan), message, severity: 'error' };
          continue;
        }
        const isHarmless = /^(?:\|\s*null|[>\s]+)$/i.test(rest);
        const effect = throws
          ? `JMS throws on "${rest}" after the type.`
          : `JMS reads only "${read}" and ignores "${rest}".`;
        const advice =
          isHarmless || !rest.startsWith('|')
            ? 'Remove it.'
            : 'Use one type, or declare a union in PHP instead.';
        yield {
          location: placeOf(site, ignored),
          message: `${effect} ${advice}`,
          severity: throws ? 'error' : 'warning',
          fixes: () =>
            replaceInString(site, { start: root.end, end: ignored.end }, '', {
              title: `Remove ${rest}`,
              safe: isHarmless,
            }),
        };
      }
    },
  ),
};
