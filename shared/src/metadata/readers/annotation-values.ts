import { isNull, type ValueNode } from '../../text/value-node';
import type { Option } from '../catalogue/option';
import type { Thrown } from '../declaration';
import { asText, phpTypeOf, unknownPart } from '../declared-values';
import { annotationException } from '../exceptions';
import type { AnnotationSite, AnnotationUse, AnnotationFault } from './annotation-use';
import { constructorFailure } from './argument-binder';
import { choiceFault, looksFalse } from './choices';
import { wrongTypeError } from './type-errors';

type ValueFault = Pick<AnnotationFault, 'kind' | 'message' | 'candidates' | 'thrown'>;

const BAD_POLICY: Thrown = {
  exception: 'JMS\\Serializer\\Exception\\RuntimeException',
  message: 'Exclusion policy must either be "ALL", or "NONE".',
};

/** JMS means to report the comma, and fails while it builds that message. */
const GROUPS_IN_A_STRING: Thrown = {
  exception: 'TypeError',
  message: 'implode(): Argument #2 ($array) must be of type ?array, string given',
};

function wrongType(use: AnnotationUse, option: Option, wanted: string, value: ValueNode): ValueFault {
  const fault = `must be of type ${wanted}, ${phpTypeOf(value)} given`;
  const argument = `The argument "${option.php?.[1]}" of ${use.signature.name}`;
  return {
    kind: 'argument-type',
    message: `${argument} ${fault}.`,
    thrown: wrongTypeError(option.id, wanted, phpTypeOf(value)),
  };
}

function faultAboutGroups(text: string): ValueFault {
  const mend = `Groups needs a list, as in {"${text.split(/\s*,\s*/).join('", "')}"}`;
  return text.includes(',')
    ? { kind: 'invalid-value', message: `${mend}.`, thrown: GROUPS_IN_A_STRING }
    : { kind: 'invalid-value', message: `${mend}; as it is, the property is in no group at all.` };
}

function faultAbout(
  site: AnnotationSite,
  use: AnnotationUse,
  option: Option,
  value: ValueNode,
): ValueFault | undefined {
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
      const message = choiceFault(option, value);
      if (!message) return undefined;
      if (option.id !== 'exclusionPolicy')
        return { kind: 'invalid-value', message, candidates: option.choices };
      const thrown = constructorFailure(site, use, BAD_POLICY);
      return {
        kind: 'invalid-value',
        message: `"${text}" is not an exclusion policy.`,
        candidates: option.choices,
        thrown,
      };
    }
    case 'groups':
    case 'properties':
    case 'classMap':
      if (value.kind === 'array') return undefined;
      if (option.id !== 'groups') return wrongType(use, option, 'array', value);
      return faultAboutGroups(text ?? '');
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
  const fault = faultAbout(site, use, option, value);
  if (fault) site.report({ ...fault, spelling, at: value, word: asText(value) ?? phpTypeOf(value) });
}
