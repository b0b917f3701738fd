import { posix } from 'node:path';
import { shortName } from '../../php/names';
import type { ParameterNode, QuotedNode } from '../../type-expression/tree';
import { placeOf, replaceInString } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { deserializedProperties } from '../subjects/deserialized-classes';
import { builtInUses } from '../subjects/type-sites';

/** Letters that `format()` knows and `createFromFormat()` does not. */
const WRITTEN_ONLY = /[cortwBILNWZ]/;
/** Formats that write the same, and can be read. */
const SPELT_OUT = new Map([
  ['c', String.raw`Y-m-d\TH:i:sP`],
  ['r', 'D, d M Y H:i:s O'],
]);

export const dateFormatUnreadable: Rule = {
  code: 'date-format-unreadable',
  severity: 'error',
  what: 'A date format that PHP can write but not read, such as `c` or `r`, in a class that the project deserializes.',
  why: 'JMS reads a date with its third parameter, or else with the first, and throws when no format fits.',
  example: {
    language: 'php',
    wrong: `#[Type("DateTime<'c'>")]`,
    right: `#[Type("DateTime<'Y-m-d\\TH:i:sP'>")]`,
  },
  check: whenAny(
    (file) => builtInUses(file, 'date'),
    function* (uses, file) {
      for (const { site, node } of uses) {
        const formats = formatsIn(
          node.params[2]?.kind === 'literal' ? node.params[0] : (node.params[2] ?? node.params[0]),
        );
        const [first] = formats;
        const letter = first && unreadableLetter(first);
        if (!letter || !site.deserializes || !formats.every(unreadableLetter)) continue;
        const read = deserializedProperties(file).find(({ property }) => property === site.holder?.property);
        if (!read) continue;
        yield {
          location: placeOf(site, first.content),
          message: `PHP writes the format letter "${letter}" but cannot read it, and ${posix.basename(read.caller)} deserializes ${shortName(read.metadata.class.name)}, so JMS throws on this date. Spell the format out, or give an input format as the third parameter.`,
          fixes: () => replaceInString(site, first.content, SPELT_OUT.get(first.value)),
        };
      }
    },
  ),
};

function formatsIn(parameter: ParameterNode | undefined): QuotedNode[] {
  const nodes = parameter?.kind === 'list' ? parameter.params : [parameter];
  return nodes.filter((node) => node?.kind === 'string');
}

function unreadableLetter({ value }: QuotedNode): string | undefined {
  // A final Z reads the letter that stands for UTC, which many rely on.
  return WRITTEN_ONLY.exec(value.replace(/\\./g, '').replace(/Z$/, ''))?.[0];
}
