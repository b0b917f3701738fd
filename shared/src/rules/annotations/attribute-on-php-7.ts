import type { ClassMapping, Declaration, MemberMapping } from '../../metadata/declaration';
import { versionsOf } from '../../setup/versions';
import { NONE } from '../../text/lists';
import { leakOf } from '../advice/leaks';
import { type Rule, whenAny } from '../rule';
import { placeOfOption } from '../subjects/declarations';
import { mappedClasses } from '../subjects/mapped-classes';

export const attributeOnPhp7: Rule = {
  code: 'attribute-on-php-7',
  severity: 'warning',
  what: 'A JMS attribute in a project whose `composer.json` allows no PHP newer than 7.',
  why: 'Before PHP 8, `#[` starts a comment, so JMS never sees the attribute. A lost `Exclude` leaks the field. An attribute that an annotation repeats is not reported.',
  example: {
    language: 'php',
    wrong: '// composer.json has "php": "^7.4"\n#[Exclude]\npublic $pin;',
    right: '/** @Exclude */\npublic $pin;',
  },
  check: whenAny(
    (file) => ((versionsOf(file.project, 'php')?.highest.major ?? 8) < 8 ? mappedClasses(file) : NONE),
    function* (classes, { project, path, text }) {
      if (!text.includes('#[')) return;
      for (const { mapping } of classes) {
        for (const holder of [mapping, ...mapping.members]) {
          const lost = onlyInAttributes(holder).filter(({ whole }) => whole.path === path);
          const exclude = lost.find(({ option }) => option === 'exclude' || option === 'exclusionPolicy');
          const first = exclude ?? lost[0];
          if (!first) continue;
          const leaked = exclude && 'kind' in holder && holder.kind === 'property' ? [holder.name] : [];
          yield {
            location: placeOfOption(first),
            message: `composer.json requires PHP ${project.composer.required.get('php')}, where an attribute is only a comment, so JMS ignores it.${leakOf(leaked)} Require PHP 8, or write annotations.`,
          };
        }
      }
    },
  ),
};

function onlyInAttributes({ declarations }: ClassMapping | MemberMapping): Declaration[] {
  const annotated = declarations
    .filter(({ spelling }) => spelling === 'annotation')
    .map(({ option }) => option);
  return declarations.filter(
    ({ spelling, option }) => spelling === 'attribute' && !annotated.includes(option),
  );
}
