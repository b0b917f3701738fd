import type { Spelling } from '../../metadata/catalogue/option';
import { entriesOf, type StringNode } from '../../text/value-node';
import { locate } from '../../text/span';
import type { Fix } from '../diagnostic';
import { placeOfValue, replaceText } from '../fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { declarationsOf } from '../subjects/declarations';

export const groupNameWithComma: Rule = {
  code: 'group-name-with-comma',
  severity: 'error',
  what: 'A group name with a comma in it.',
  why: 'In an attribute or annotation JMS throws. In a mapping file it takes the text for one group, which makes it a warning.',
  example: {
    language: 'php',
    wrong: "#[Groups(['quay, customs'])]",
    right: "#[Groups(['quay', 'customs'])]",
  },
  check: whenAny(
    (file) => declarationsOf(file, 'groups'),
    function* (declarations, file) {
      for (const { declaration, owner, holder } of declarations) {
        const throws = owner.mapping.source === 'php';
        if (holder?.member.kind === 'method' || (!throws && !holder?.serialized)) continue;
        for (const { value } of entriesOf(declaration.value)) {
          if (value.kind !== 'string' || !value.string.text.includes(',')) continue;
          yield {
            location: placeOfValue(file.path, value),
            message: `JMS ${throws ? 'throws on a comma in a group name' : 'takes this for the name of one group'}. Write each group as an item of its own.`,
            severity: throws ? 'error' : 'warning',
            fixes: () => split(file, value, declaration.spelling),
          };
        }
      }
    },
  ),
};

function split({ path, text }: CheckedFile, value: StringNode, spelling: Spelling): Fix[] {
  const written = text.slice(value.start, value.end);
  const quote = /^(["'])[^"']*\1$/.exec(written)?.[1];
  const isInBlockList = spelling === 'yaml' && /-\s+$/.test(text.slice(0, value.start));
  if (!quote || spelling === 'xml' || isInBlockList) return [];
  const items = written.replace(/\s*,\s*/g, `${quote}, ${quote}`);
  return replaceText(locate(path, value), items, { safe: true });
}
