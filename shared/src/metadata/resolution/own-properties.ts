import type { ClassInfo, Member } from '../../php/class-info';
import type { PropertySummary } from '../../php/summary';
import { locate, type Location } from '../../text/span';
import type { MemberMapping } from '../declaration';
import { asBoolean, asText } from '../declared-values';
import { invalidMetadata } from '../exceptions';
import type { OmittedProperty, ValueSource } from '../model';
import { translateName, virtualPropertyName } from '../naming';
import { resolveAccessors } from './accessors';
import { setDeclaration, type ClassContext } from './class-context';
import { applyOptions, type PropertyDraft } from './property-options';
import { DEFAULT_PROPERTY_XML } from './xml-options';

export interface OwnProperties {
  readonly drafts: PropertyDraft[];
  readonly omitted: OmittedProperty[];
  /** Inlined properties, even those that are left out: they decide whether the class is a list or a map. */
  readonly inlined: PropertyDraft[];
}

export function newDraft(
  className: string,
  name: string,
  source: ValueSource,
  location: Location,
): PropertyDraft {
  return {
    name,
    className,
    source,
    location,
    serializedName: '',
    keyIsAssumed: false,
    readOnly: source.kind !== 'property',
    inline: false,
    skipWhenEmpty: false,
    hasDefault: false,
    xml: DEFAULT_PROPERTY_XML,
    // Drafts that all have the same fields, and are not copied, are read several times faster.
    mapping: undefined,
    type: undefined,
    typeOrigin: undefined,
    groups: undefined,
    since: undefined,
    until: undefined,
    excludeIf: undefined,
    getter: undefined,
    setter: undefined,
    maxDepth: undefined,
    unknown: undefined,
  };
}

function virtualDraft(context: ClassContext, mapping: MemberMapping): PropertyDraft[] {
  const { info } = context;
  if (mapping.kind === 'expression') {
    const declaration = setDeclaration(mapping, 'expression');
    const expression = (declaration && context.condition(declaration)) ?? {
      source: '',
      location: mapping.whole,
    };
    const source: ValueSource = { kind: 'expression', expression };
    return [Object.assign(newDraft(info.name, mapping.name, source, mapping.nameLocation), { mapping })];
  }
  if (mapping.kind !== 'virtual') return [];
  if (context.mapping.source === 'yaml' && info.findMethod(mapping.name).status === 'missing') {
    const thrown = invalidMetadata(`The method ${mapping.name} not found in class ${info.name}`);
    context.fault('missing-virtual-method', mapping.nameLocation, thrown);
  }
  const draft = newDraft(
    info.name,
    virtualPropertyName(mapping.name),
    { kind: 'virtual' },
    mapping.nameLocation,
  );
  return [Object.assign(draft, { getter: mapping.name, mapping })];
}

function propertyDraft(
  context: ClassContext,
  property: Member<PropertySummary>,
  mapping?: MemberMapping,
): PropertyDraft {
  const location = mapping?.nameLocation ?? locate(property.source.file.path, property.summary.nameSpan);
  const draft = newDraft(context.info.name, property.name, { kind: 'property', property }, location);
  draft.mapping = mapping;
  return draft;
}

/** PHP gives an enum the properties `name` and, if it is backed, `value`. */
function enumProperties(owner: ClassInfo): Member<PropertySummary>[] {
  const source = owner.summary;
  if (source.kind !== 'enum') return [];
  const { nameSpan, backingType } = source;
  const common = {
    ...nameSpan,
    nameSpan,
    attributes: [],
    comments: [],
    static: false,
    promoted: false,
    hasHooks: false,
  };
  return Object.entries({ name: 'string', ...(backingType && { value: backingType }) }).map(
    ([name, typeName]) => {
      const type = { ...nameSpan, names: [typeName], hasIntersection: false };
      return {
        name,
        owner,
        source,
        summary: { ...common, name, type, visibility: 'public', readonly: true },
      };
    },
  );
}

/** Virtual properties come first. Of two entries for one property, the first counts. */
function candidates(context: ClassContext): PropertyDraft[] {
  const { info, mapping } = context;
  const drafts: PropertyDraft[] = [];
  const mapped = new Map<string, MemberMapping>();
  for (const member of mapping.members) {
    if (member.kind !== 'property') drafts.push(...virtualDraft(context, member));
    else if (!mapped.has(member.name)) mapped.set(member.name, member);
  }
  for (const property of enumProperties(info).concat(info.ownProperties))
    drafts.push(propertyDraft(context, property, mapped.get(property.name)));
  return drafts;
}

type Omission = Pick<OmittedProperty, 'reason' | 'decidedAt'>;

function omission(context: ClassContext, { mapping, source }: PropertyDraft): Omission | undefined {
  const policy = context.option('exclusionPolicy');
  const policyName = asText(policy?.value)?.toUpperCase() || 'NONE';
  const exclude = setDeclaration(mapping, 'exclude');
  // In PHP the policy ALL looks at Expose alone; a mapping file's `exclude` always wins.
  if (exclude && asBoolean(exclude.value) && !(context.inPhp && policyName === 'ALL')) {
    return { reason: 'excluded', decidedAt: exclude.whole };
  }
  if (!policy || policyName === 'NONE') return undefined;
  const expose = setDeclaration(mapping, 'expose');
  const isListed = source.kind !== 'property' || (!context.inPhp && mapping !== undefined);
  const byCondition = context.mapping.source === 'xml' && setDeclaration(mapping, 'exposeIf') !== undefined;
  const isExposed = byCondition || (expose ? asBoolean(expose.value) : isListed);
  return isExposed && policyName === 'ALL'
    ? undefined
    : { reason: 'not-exposed', decidedAt: (expose ?? policy).whole };
}

function applyMapping(context: ClassContext, draft: PropertyDraft, isIncluded: boolean): void {
  const { mapping, source, getter } = draft;
  // A mapping file's class options reach only the properties that have options of their own.
  if (!mapping || mapping.blank) return;
  draft.readOnly ||= asBoolean(context.option('readOnly')?.value);
  applyOptions(draft, mapping, context);
  if (source.kind !== 'property') Object.assign(draft, { getter, setter: undefined });
  else if (isIncluded || !context.inPhp) resolveAccessors(draft, context);
  draft.getter ||= undefined;
  draft.setter ||= undefined;
}

function applyNames(context: ClassContext, draft: PropertyDraft): void {
  const { naming } = context.settings;
  // "0" is falsy in PHP, but the strategy that is asked then gives it back.
  if (setDeclaration(draft.mapping, 'serializedName') === undefined) {
    draft.serializedName = translateName(naming, draft.name);
    draft.keyIsAssumed = naming.kind === 'unknown';
  }
  // The key is settled by now, so a new name does not change it.
  draft.name = asText(setDeclaration(draft.mapping, 'name')?.value) || draft.name;
}

/** The properties that one class's own mapping gives, before types are inferred. */
export function ownProperties(context: ClassContext): OwnProperties {
  const result: OwnProperties = { drafts: [], omitted: [], inlined: [] };
  const classExclude = context.option('exclude');
  const wholeClass: Omission | undefined =
    classExclude && asBoolean(classExclude.value)
      ? { reason: 'class-excluded', decidedAt: classExclude.whole }
      : undefined;
  for (const draft of candidates(context)) {
    const omitted = wholeClass ?? omission(context, draft);
    const isNeverRead = wholeClass !== undefined || (omitted?.reason === 'excluded' && !context.inPhp);
    if (!isNeverRead) applyMapping(context, draft, !omitted);
    applyNames(context, draft);
    if (draft.inline) result.inlined.push(draft);
    if (omitted)
      result.omitted.push({
        name: draft.name,
        className: draft.className,
        serializedName: draft.serializedName,
        location: draft.location,
        ...omitted,
      });
    else result.drafts.push(draft);
  }
  return result;
}
