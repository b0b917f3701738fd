import { shortName } from '../../php/names';
import { matchFrom } from '../../text/match';
import type { Fix } from '../diagnostic';
import { editFix } from '../fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../rule';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';

/** From a comment's end: the property or method that it describes has been commented out. */
const SWITCHED_OFF =
  /\*\/\s*(?:\/\/|#|\/\*)\s*(?:(?:public|protected|private|var|static|final)\s[^\n]*(?:\$|function\s)|function\s)/y;

export const annotationInPlainComment: Rule = {
  code: 'annotation-in-plain-comment',
  severity: 'warning',
  what: 'A JMS annotation in a comment that is never read.',
  why: 'PHP keeps only the last comment before a declaration that opens with `/**` and white space. A lost `Exclude` leaks the field.',
  example: { language: 'php', wrong: '/* @JMS\\Exclude */', right: '/** @JMS\\Exclude */' },
  check: whenAny(
    (file) => readingFaults(file, 'unread-comment'),
    function* (faults, file) {
      const byComment = new Map<number, OwnedFault>();
      for (const fault of faults) {
        if (describesNothing(file.text, fault.location.end)) continue;
        const opener = file.text.lastIndexOf('/*', fault.location.start);
        // One comment is one mistake, shown on the annotation whose loss matters most.
        if (!byComment.has(opener) || /^Exclu/.test(shortName(fault.word))) byComment.set(opener, fault);
      }
      for (const [opener, fault] of byComment) {
        yield findingFor(fault, {
          meant: shortName(fault.word),
          fixes: () => makeDocblock(file, opener),
        });
      }
    },
  ),
};

function describesNothing(text: string, offset: number): boolean {
  return matchFrom(SWITCHED_OFF, text, text.indexOf('*/', offset)) !== null;
}

function makeDocblock({ path, text }: CheckedFile, start: number): Fix[] {
  const opener = /^\/\*+/.exec(text.slice(start, start + 200))?.[0] ?? '';
  const end = start + opener.length;
  const isSpaced = /\s/.test(text.charAt(end));
  const isFollowedByDocblock = /^\s*\/\*\*\s/.test(text.slice(text.indexOf('*/', end) + 2));
  if ((opener === '/**' && isSpaced) || isFollowedByDocblock) return [];
  return [editFix('Make the comment a docblock', path, [{ start, end, newText: isSpaced ? '/**' : '/** ' }])];
}
