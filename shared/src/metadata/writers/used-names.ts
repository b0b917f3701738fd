import { phpComments, tokensOf } from '../../php/scan/comments';
import { ARGUMENT_LABEL } from '../../php/scan/expressions';

/** After these, a name is a member's or a function's. */
const BEFORE_MEMBER = new Set(['->', '::', 'function', 'const']);
/** An annotation, the type of a tag such as `@var`, or the class of a constant. */
const IN_DOCBLOCK = /@[\w\\-]+(?<=@[a-z-]+)[ \t]+(?:[^\s<({]|[<({][^\r\n]*[>)}])+|@[\w\\]+|[\w\\]+::/g;
const FIRST_PART = /(?<![\w\\$])\w+/g;

/**
 * The names that an import would give another meaning, in lower case: the first part of every name in a file's code
 * and docblocks. The imports themselves and prose do not count.
 */
export function usedNames(text: string): Set<string> {
  const names = new Set<string>();
  const addAll = (code: string): void => {
    for (const [name] of code.matchAll(FIRST_PART)) names.add(name.toLowerCase());
  };
  let isInClass = false;
  for (const tokens = tokensOf(text); !tokens.isKind('end'); tokens.next()) {
    const { previousWord } = tokens;
    // A `use` before the first class of a namespace is an import.
    if (['class', 'trait', 'enum', 'function', 'namespace'].includes(tokens.word))
      isInClass = !tokens.is('namespace');
    if (tokens.is('namespace')) tokens.next();
    else if (tokens.is('use') && !isInClass) while (!tokens.is(';') && !tokens.isKind('end')) tokens.next();
    else if (tokens.isKind('string')) addAll(/\{\$[^]*\}/.exec(tokens.written)?.[0] ?? '');
    else if (tokens.isKind('name') && !BEFORE_MEMBER.has(previousWord)) {
      const namesArgument = ['(', ','].includes(previousWord) && tokens.followedBy(ARGUMENT_LABEL);
      if (!namesArgument) addAll(tokens.written);
    }
  }
  for (const comment of phpComments(text).filter((each) => each.text.startsWith('/**')))
    for (const [code] of comment.text.matchAll(IN_DOCBLOCK)) addAll(code.replace(/^@[a-z-]+(?=\s)/, ''));
  return names;
}
