import type { Answer } from '../../php/class-info';
import { asText } from '../declared-values';
import { invalidMetadata } from '../exceptions';
import { setDeclaration, type ClassContext } from './class-context';
import type { PropertyDraft } from './property-options';

const GETTER_PREFIXES = ['get', 'is', 'has'];

function hasPublicMethod({ info }: ClassContext, name: string): Answer {
  const method = info.findMethod(name);
  if (method.status === 'unknown') return 'unknown';
  return method.status === 'found' && method.value.summary.visibility === 'public' ? 'yes' : 'no';
}

/** The first of the methods that exists. `undefined` when none does, and `null` when that cannot be told. */
function conventionalMethod(
  context: ClassContext,
  prefixes: readonly string[],
  property: string,
): string | null | undefined {
  const answers = prefixes.map((prefix) => hasPublicMethod(context, prefix + property));
  const prefix = prefixes[answers.indexOf('yes')];
  if (prefix) return prefix + property;
  return answers.includes('unknown') ? null : undefined;
}

/** Fills in the getter and setter that the access type `public_method` implies. */
export function resolveAccessors(draft: PropertyDraft, context: ClassContext): void {
  const declared = setDeclaration(draft.mapping, 'accessType') ?? context.option('accessType');
  if (asText(declared?.value) !== 'public_method') return;
  const { name, className, location } = draft;
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  const advice = (verb: string): string =>
    `Please specify which public method should be used for ${verb} the value of the property ${name}.`;
  const getter = draft.getter || conventionalMethod(context, GETTER_PREFIXES, name);
  const setter = draft.setter || (draft.readOnly ? '' : conventionalMethod(context, ['set'], name));
  if (getter === undefined) {
    const methods = GETTER_PREFIXES.map((prefix) => `a public ${prefix}${title} method`).join(', nor ');
    context.fault(
      'missing-getter',
      location,
      invalidMetadata(`There is neither ${methods} in class ${className}. ${advice('retrieving')}`),
    );
  }
  if (setter === undefined) {
    context.fault(
      'missing-setter',
      location,
      invalidMetadata(`There is no public set${title} method in class ${className}. ${advice('setting')}`),
    );
  }
  if (getter === null || setter === null) {
    draft.unknown ??= {
      reason: `The accessors of $${name} may be in a class that cannot be read.`,
      location,
    };
  }
  draft.getter = getter ?? undefined;
  draft.setter = setter ?? undefined;
}
