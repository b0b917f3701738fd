import type { Declaration } from '../../metadata/declaration';
import { asText, unknownPart } from '../../metadata/declared-values';
import { entriesOf, type ValueNode } from '../../text/value-node';
import { type Finding, type Rule, whenSome } from '../rule';
import { allDeclarations, nameOf, placeOfOption } from '../subjects/declarations';

/** Each of these adds to the earlier ones. */
const ADDS_UP = /^(?:exclude|expose|xmlNamespaces|(?:pre|post)(?:S|Des)erialize|handlerCallback)$/;

export const repeatedAnnotation: Rule = {
  code: 'repeated-annotation',
  severity: 'warning',
  what: 'An option that is set twice on one class or member, with different values: in a docblock, or as an attribute and an annotation.',
  why: 'JMS merges nothing and keeps the last one, which for an attribute and an annotation is the annotation.',
  example: {
    language: 'php',
    wrong: '/**\n * @JMS\\Groups({"list"})\n * @JMS\\Groups({"detail"})\n */',
    right: '/** @JMS\\Groups({"list", "detail"}) */',
  },
  check: whenSome(
    allDeclarations,
    ({ declaration }) => !isAttribute(declaration),
    function* (placed) {
      let previous: readonly Declaration[] | undefined;
      for (const { owner, holder } of placed) {
        const { declarations } = holder?.member ?? owner.mapping;
        if (declarations === previous || holder?.serialized === false) continue;
        previous = declarations;
        if (declarations.length > 1) yield* replacedAmong(declarations);
      }
    },
  ),
};

function replacedAmong(declarations: readonly Declaration[]): Finding[] {
  const findings: Finding[] = [];
  for (const first of declarations) {
    const last = declarations.findLast((other) => isRival(first, other));
    if (!last || last.whole.start === first.whole.start || !isLost(first, last, declarations)) continue;
    const name = first.annotation?.name ?? nameOf(first);
    const winner = first.spelling === last.spelling ? 'the other one' : 'the annotation';
    findings.push({
      location: placeOfOption(first),
      message: `${name} is set twice, and JMS keeps only ${winner}. Merge the two.`,
      related: [{ location: placeOfOption(last), message: 'The one that counts' }],
    });
  }
  return findings;
}

/** PHP itself refuses a repeated one. */
function isAttribute({ spelling }: Declaration): boolean {
  return spelling === 'attribute';
}

function isRival(a: Declaration, b: Declaration): boolean {
  return a.annotation ? a.annotation === b.annotation : a.option === b.option;
}

function isLost(first: Declaration, last: Declaration, declarations: readonly Declaration[]): boolean {
  if (isAttribute(last) || first.annotation?.repeatable || ADDS_UP.test(first.option)) return false;
  const again = declarations.find(
    ({ option, whole }) => option === first.option && whole.start === last.whole.start,
  );
  if (!again) return !/If$/.test(first.option);
  return !unknownPart(first.value) && !unknownPart(again.value) && !covers(again.value, first.value);
}

/** Whether a value has all that another one has. */
function covers(kept: ValueNode, lost: ValueNode): boolean {
  if (lost.kind !== 'array') return plain(kept) === plain(lost);
  return lost.entries.every(({ value }) => entriesOf(kept).some((entry) => covers(entry.value, value)));
}

/** Without what differs between two spellings of one type or expression: spaces, quotes, and `integer` for `int`. */
function plain(value: ValueNode): string | undefined {
  return asText(value)
    ?.replace(/[\s'"]|(?<=\bint)eger\b|(?<=\bbool)ean\b/g, '')
    .replace(/\bdouble\b/g, 'float');
}
