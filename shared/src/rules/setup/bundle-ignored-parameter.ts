import { mayMention } from '../../project/files/mentions';
import { STRATEGY_SERVICES } from '../../setup/bundle/naming';
import { blocksIn } from '../../setup/symfony/blocks';
import { BUNDLE, versionsOf } from '../../setup/versions';
import { locate } from '../../text/span';
import { entriesOf, keyOf } from '../../text/value-node';
import { onlyIf, type Rule } from '../rule';

const maySetParameter = mayMention('_strategy.class');

export const bundleIgnoredParameter: Rule = {
  code: 'bundle-ignored-parameter',
  severity: 'warning',
  what: 'A container parameter that chose the naming strategy up to version 2 of the bundle.',
  why: 'Later versions do not read it, so keys silently go back to snake case.',
  example: {
    language: 'yaml',
    wrong:
      'parameters:\n    jms_serializer.camel_case_naming_strategy.class: JMS\\Serializer\\Naming\\IdenticalPropertyNamingStrategy',
    right:
      'jms_serializer:\n    property_naming:\n        id: jms_serializer.identical_property_naming_strategy',
  },
  check: onlyIf(
    ({ project, path }) => maySetParameter(project, path),
    function* ({ project, path, text }) {
      if (!text.includes('_strategy.class') || (versionsOf(project, BUNDLE)?.lowest.major ?? 0) < 3) return;
      const parameters = blocksIn(project, path).filter((block) => block.section === 'parameters');
      for (const entry of parameters.flatMap((block) => entriesOf(block.node))) {
        const name = keyOf(entry);
        if (!entry.key || !STRATEGY_SERVICES.some((id) => name === `${id}.class`)) continue;
        if (project.filesMentioning(`%${name}%`).length > 0) continue;
        yield {
          location: locate(path, entry.key),
          message:
            'The bundle ignores this parameter since its version 3. Name the strategy under "jms_serializer.property_naming.id".',
        };
      }
    },
  ),
};
