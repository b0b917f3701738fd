import { annotationSignatures } from '../../metadata/catalogue';
import { jmsSignature } from '../../metadata/readers/annotation-names';
import { readAnnotations, strayByteIn } from '../../php/docblock/annotations';
import { docName } from '../../php/docblock/doc-names';
import type { ClassSummary, Comment, Declared } from '../../php/summary';
import { metadataSettings, readsAnnotationsIn } from '../../setup';
import { NONE } from '../../text/lists';
import { locate } from '../../text/span';
import { leakWhenIgnored } from '../advice/leaks';
import { replaceText } from '../fixes/replace';
import type { CheckedFile, Finding, Rule } from '../rule';
import { mappedClasses } from '../subjects/mapped-classes';

const NAMES = annotationSignatures.map(({ name }) => name).join('|');
/** A name with arguments or alone, at the start of a docblock's line, and what stands for its `@`. */
const candidates = (opening: string): RegExp =>
  new RegExp(String.raw`(\*[ \t]*)(${opening})((?:\w+\\)*(?:${NAMES}))(?=(\()|[ \t]*(?:\*/|$))`, 'gm');
const BROKEN_OPENING = String.raw`|@[ \t]+|[\u00a0\u2000-\u200d\u202f\u2060\u3000\ufeff]+@`;
const BROKEN = candidates(BROKEN_OPENING);
const ANY = candidates(`${BROKEN_OPENING}|@`);
/** What may be the start of one of JMS's annotations. */
const TAG = /@(?:[A-Z]|\w*\\)/;
/** A line with an odd number of quotes, which hides the lines after it. */
const OPEN_QUOTE = /\*(?<=^[ \t]*\*)[^"\n]*(?:"[^"\n]*"[^"\n]*)*"[^"\n]*$/m;
/** Alone on a line, the other names may well be a description. */
const NO_PROSE = /\\|^(?:Exclude|Expose|VirtualProperty|SkipWhenEmpty|ReadOnlyProperty|Xml\w+)$/;

export const annotationReadAsText: Rule = {
  code: 'annotation-read-as-text',
  severity: 'warning',
  what: 'A JMS annotation that Doctrine takes for prose: it lacks its `@`, has a space after it or a no-break space before it, or follows a quote that is not closed.',
  why: 'JMS never sees it. A lost `Exclude` leaks the field. Where several lack their `@` and none has one, they may be switched off on purpose, which is information.',
  example: { language: 'php', wrong: '/** JMS\\Groups({"shop"}) */', right: '/** @JMS\\Groups({"shop"}) */' },
  check(file) {
    const { project, path, text } = file;
    if (!path.endsWith('.php') || !text.includes('JMS\\') || !isSuspect(text)) return NONE;
    if (readsAnnotationsIn(project, path) === 'no' || mappedClasses(file).length === 0) return NONE;
    return project.classes.declaredIn(path).flatMap(({ summary }) =>
      [summary, ...summary.properties, ...summary.methods].flatMap((declared) => {
        // With a special space after its `/**`, PHP takes a docblock for a plain comment.
        const docblock =
          declared.docblock ?? declared.comments.find((comment) => /^\/\*\*\P{ASCII}/u.test(comment.text));
        return docblock && isSuspect(docblock.text) ? unreadIn(file, summary, declared, docblock) : [];
      }),
    );
  },
};

function isSuspect(text: string): boolean {
  return text.search(BROKEN) >= 0 || (TAG.test(text) && OPEN_QUOTE.test(text));
}

function unreadIn(file: CheckedFile, source: ClassSummary, declared: Declared, docblock: Comment): Finding[] {
  const { annotations, faults } = readAnnotations(docblock, [source.scope]);
  if (faults.length > 0 || strayByteIn(docblock) !== undefined) return [];
  const { jmsVersion } = metadataSettings(file.project);
  const target = declared === source ? 'class' : 'parameters' in declared ? 'method' : 'property';
  const read = [...annotations, ...declared.attributes];
  const findings = [...docblock.text.matchAll(ANY)].flatMap<Finding>(
    ({ index, 1: star = '', 2: opening = '', 3: written = '', 4: bracket }) => {
      const start = docblock.start + index + star.length;
      const name = locate(file.path, {
        start: start + opening.length,
        end: start + opening.length + written.length,
      });
      const { resolved } = docName([source.scope], written, name);
      const signature = jmsSignature(resolved, jmsVersion);
      if (!signature?.targets.includes(target) || (opening === '' && !bracket && !NO_PROSE.test(written)))
        return [];
      if (opening === '' && isDescription(declared, written, file.text.slice(name.end, name.end + 3)))
        return [];
      // It is read after all, or has been switched off in favour of another one.
      if (read.some((each) => each.name.resolved === resolved || (each.start < start && start < each.end)))
        return [];
      const owner = mappedClasses(file).find(({ mapping }) => mapping.className === source.name);
      const leak = leakWhenIgnored(signature.name, owner, target === 'class' ? undefined : declared.name);
      const mend = { ...name, start, end: name.start };
      return {
        location: name,
        message: `${causeOf(opening)}, so JMS takes ${signature.name} for prose and ignores it.${leak}`,
        fixes: () =>
          opening === '@'
            ? []
            : replaceText(mend, star === '*' ? ' @' : '@', { title: `Change to @${written}` }),
      };
    },
  );
  const [first, second] = findings;
  const areSwitchedOff =
    first &&
    second &&
    annotations.length === 0 &&
    findings.every(({ message }) => message.startsWith(causeOf('')));
  return areSwitchedOff ? [{ ...first, severity: 'info', fixes: undefined }] : findings;
}

/** As in "Type(s) of the parcel", or "Exclude" above `$exclude`. */
function isDescription({ name }: Declared, written: string, after: string): boolean {
  return after === '(s)' || (!after.startsWith('(') && written.toLowerCase() === name.toLowerCase());
}

function causeOf(opening: string): string {
  if (opening === '') return 'The "@" is missing';
  if (opening === '@') return 'A quote above it is not closed';
  return opening.startsWith('@')
    ? 'A space follows the "@"'
    : 'A no-break or other special space stands before the "@"';
}
