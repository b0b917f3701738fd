import { isNull, type ValueNode } from '../../text/value-node';
import type { Option } from '../catalogue/option';
import type { Thrown } from '../declaration';
import { asText, phpTypeOf, unknownPart } from '../declared-values';
import { annotationException } from '../exceptions';
import { constructorFailure } from './annotation-arguments';
import type { AnnotationSite, AnnotationUse, Finding } from './annotation-use';
import { choiceComplaint, looksFalse } from './choices';
import { wrongTypeError } from './type-errors';

type Complaint = Pick<Finding, 'kind' | 'message' | 'candidates' | 'thrown'>;

const BAD_POLICY: Thrown = {
  exception: 'JMS\\Serializer\\Exception\\RuntimeException',
  message: 'Exclusion policy must either be "ALL", or "NONE".',
};

/** JMS means to complain about the comma, and fails while it builds that message. */
const GROUPS_IN_A_STRING: Thrown = {
  exception: 'TypeError',
  message: 'implode(): Argument #2 ($array) must be of type ?array, string given',
};

function wrongType(use: AnnotationUse, option: Option, wanted: string, value: ValueNode): Complaint {
  const complaint = `must be of type ${wanted}, ${phpTypeOf(value)} given`;
  const argument = `The argument "${option.php?.[1]}" of ${use.signature.name}`;
  return {
    kind: 'argument-type',
    message: `${argument} ${complaint}.`,
    thrown: wrongTypeError(option.id, wanted, phpTypeOf(value)),
  };
}

function complaintAboutGroups(text: string): Complaint {
  const mend = `Groups needs a list, as in {"${text.split(/\s*,\s*/).join('", "')}"}`;
  return text.includes(',')
    ? { kind: 'invalid-value', message: `${mend}.`, thrown: GROUPS_IN_A_STRING }
    : { kind: 'invalid-value', message: `${mend}; as it is, the property is in no group at all.` };
}

function complaintAbout(
  site: AnnotationSite,
  use: AnnotationUse,
  option: Option,
  value: ValueNode,
): Complaint | undefined {
  const text = asText(value);
  switch (option.shape) {
    case 'boolean':
      if (!looksFalse(value)) return undefined;
      return {
        kind: 'invalid-value',
        message: `"${text}" is a string, which JMS takes as true.`,
        candidates: ['false'],
      };
    case 'choice': {
      const message = choiceComplaint(option, value);
      if (!message) return undefined;
      if (option.id !== 'exclusionPolicy')
        return { kind: 'invalid-value', message, candidates: option.choices };
      const thrown = constructorFailure(site, use, BAD_POLICY);
      return {
        kind: 'invalid-value',
        message: `"${text}" is no exclusion policy.`,
        candidates: option.choices,
        thrown,
      };
    }
    case 'groups':
    case 'properties':
    case 'classMap':
      if (value.kind === 'array') return undefined;
      if (option.id !== 'groups') return wrongType(use, option, 'array', value);
      return complaintAboutGroups(text ?? '');
    case 'type':
    case 'expression':
      return value.kind === 'string' || value.kind === 'object'
        ? undefined
        : wrongType(use, option, 'string', value);
    default:
      return undefined;
  }
}

/** Reports a value that the annotation stores but JMS cannot use. */
export function checkAnnotationValue(
  site: AnnotationSite,
  use: AnnotationUse,
  option: Option,
  value: ValueNode,
): void {
  const { spelling } = use;
  const unknown = unknownPart(value);
  if (unknown?.thrown) {
    const thrown =
      spelling === 'attribute'
        ? { exception: unknown.thrown, message: unknown.reason }
        : annotationException(
            'Semantical',
            `Couldn't find constant ${site.textAt(unknown)}, ${site.description}.`,
          );
    site.report({
      kind: 'missing-constant',
      spelling,
      at: unknown,
      word: site.textAt(unknown),
      message: `${unknown.reason}.`,
      thrown,
    });
  }
  if (unknown || isNull(value)) return;
  const complaint = complaintAbout(site, use, option, value);
  if (complaint) site.report({ ...complaint, spelling, at: value, word: asText(value) ?? phpTypeOf(value) });
}
