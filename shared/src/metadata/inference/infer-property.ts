import { found, type Member } from '../../php/class-info';
import type { MethodSummary, PropertySummary } from '../../php/summary';
import type { JmsType } from '../../type-expression/jms-type';
import { isAtLeast } from '../catalogue/index';
import type { TypeOrigin } from '../model';
import type { ClassContext } from '../resolution/class-context';
import type { PropertyDraft } from '../resolution/property-options';
import { docblockType } from './docblock-types';
import { doctrineType } from './doctrine-types';
import { enumType, phpType } from './php-types';

/** JMS looks a property up again by its final name, so a virtual one may meet a real one of that name. */
function reflectedProperty(
  { info }: ClassContext,
  { name, source }: PropertyDraft,
): Member<PropertySummary> | undefined {
  if (source.kind === 'property' && source.property.name === name) return source.property;
  const property = found(info.findProperty(name));
  return property && (property.owner === info || property.summary.visibility !== 'private')
    ? property
    : undefined;
}

function inferType(
  draft: PropertyDraft,
  context: ClassContext,
  member: Member<PropertySummary> | Member<MethodSummary>,
): [JmsType, TypeOrigin] | undefined {
  const { project, settings, info } = context;
  const { summary } = member;
  const isMethod = 'parameters' in summary;
  const hint = isMethod ? summary.returnType : summary.type;
  // The first source that has an answer wins.
  const sources: [TypeOrigin, boolean, () => JmsType | undefined][] = [
    ['enum', settings.enumSupport && !isMethod, () => enumType(project, hint)],
    ['doctrine', !isMethod, () => doctrineType(project, info, draft.name)],
    ['php-type', isAtLeast(settings.jmsVersion, '3.5'), () => phpType(project, hint, settings.jmsVersion)],
    ['docblock', settings.docblockTypes, () => docblockType(context, draft, member)],
  ];
  for (const [origin, isOn, infer] of sources) {
    const type = isOn ? infer() : undefined;
    if (type) return [type, origin];
  }
  return undefined;
}

/** Adds the type and the default that JMS takes from the PHP code. */
export function inferProperty(draft: PropertyDraft, context: ClassContext): void {
  const property = reflectedProperty(context, draft);
  const summary = property?.summary;
  draft.hasDefault =
    context.settings.defaultValues &&
    summary?.default !== undefined &&
    (summary.promoted || summary.type !== undefined);
  if (draft.typeOrigin || draft.unknown || draft.source.kind === 'expression') return;
  const member =
    draft.source.kind === 'virtual' ? found(context.info.findMethod(draft.getter ?? '')) : property;
  const inferred = member && inferType(draft, context, member);
  if (inferred) [draft.type, draft.typeOrigin] = inferred;
}
