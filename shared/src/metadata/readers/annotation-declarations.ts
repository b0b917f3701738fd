import { locate, type Span } from '../../text/span';
import { computedString, entriesOf, isNull, textOf, type Entry, type ValueNode } from '../../text/value-node';
import { annotationSignatures, options } from '../catalogue/index';
import type { Option, OptionId } from '../catalogue/option';
import type { Declaration } from '../declaration';
import { argumentsOf } from './annotation-arguments';
import { jmsSignature } from './annotation-names';
import type { AnnotationSite, AnnotationUse } from './annotation-use';
import { checkAnnotationValue } from './annotation-values';
import { type BoundArguments, constructorFailure } from './argument-binder';
import { wrongTypeError } from './type-errors';

const optionsByAnnotation = new Map<string, Option[]>(
  annotationSignatures.map(({ name }) => {
    const canonical = name.endsWith('ReadOnly') ? 'ReadOnlyProperty' : name;
    return [name, options.filter(({ php }) => php?.[0] === canonical)];
  }),
);

function declarationFrom(
  site: AnnotationSite,
  use: AnnotationUse,
  option: OptionId,
  value: ValueNode,
  name: Span = use.nameSpan,
): Declaration {
  const { path } = site;
  const { spelling, signature: annotation } = use;
  return { option, spelling, value, name: locate(path, name), whole: locate(path, use.whole), annotation };
}

export function reportMissingArgument(site: AnnotationSite, use: AnnotationUse, parameter: string): void {
  const { name } = use.signature;
  const candidates = optionsByAnnotation.get(name);
  const option = candidates?.find(({ php }) => php?.[1] === parameter) ?? candidates?.[0];
  const thrown = wrongTypeError(option?.id, 'string', 'null');
  site.report({
    kind: 'missing-argument',
    spelling: use.spelling,
    at: use.nameSpan,
    word: use.written,
    message: `${name} needs the argument "${parameter}".`,
    candidates: [parameter],
    thrown: thrown && name === 'ExclusionPolicy' ? constructorFailure(site, use, thrown) : thrown,
  });
}

/** The value of an option that the annotation sets by being there. */
function presenceValue(use: AnnotationUse, option: Option, bound: BoundArguments): ValueNode | undefined {
  const { start, end } = use.nameSpan;
  if (option.id === 'xmlNamespaces') {
    const value = bound.get('uri')?.value;
    const key = bound.get('prefix')?.value ?? computedString('', use.nameSpan);
    return value && { kind: 'array', start: use.whole.start, end: use.whole.end, entries: [{ key, value }] };
  }
  const condition = bound.get('if');
  if (option.id === 'exclude' && condition && !isNull(condition.value)) return undefined;
  return option.php?.[1] === undefined || option.id === 'readOnly'
    ? { kind: 'scalar', start, end, value: true }
    : undefined;
}

/** `[Type::class, ['int']]` and `new Type('int')` in an attribute, `@Type("int")` in an annotation. */
function nestedUse(site: AnnotationSite, outer: AnnotationUse, item: ValueNode): AnnotationUse | undefined {
  const [name, args] = entriesOf(item).map((entry) => entry.value);
  const noValues: Entry = { value: { kind: 'array', start: item.start, end: item.start, entries: [] } };
  const call =
    item.kind === 'object'
      ? { className: item.className, nameSpan: item.nameSpan, arguments: item.entries }
      : { className: textOf(name) ?? '', nameSpan: name ?? item, arguments: [noValues, ...entriesOf(args)] };
  const signature = jmsSignature(call.className, site.version);
  return signature && { ...outer, ...call, signature, written: site.textAt(call.nameSpan), whole: item };
}

/** The options that one attribute or annotation sets, those nested in a `VirtualProperty` included. */
export function declarationsFrom(site: AnnotationSite, use: AnnotationUse): Declaration[] {
  const reportsBefore = site.reports;
  const bound = argumentsOf(site, use);
  const rejected = site.reports > reportsBefore;
  for (const { name, required } of use.signature.parameters) {
    const value = bound.get(name)?.value;
    if (required && !rejected && (!value || isNull(value))) reportMissingArgument(site, use, name);
  }
  const declarations: Declaration[] = [];
  for (const option of optionsByAnnotation.get(use.signature.name) ?? []) {
    const argument = bound.get(option.php?.[1] ?? '');
    const value = argument?.value ?? presenceValue(use, option, bound);
    if (argument) checkAnnotationValue(site, use, option, argument.value);
    if (value) declarations.push(declarationFrom(site, use, option.id, value, argument?.name));
  }
  for (const { value } of entriesOf(bound.get('options')?.value)) {
    const nested = nestedUse(site, use, value);
    if (nested) declarations.push(...declarationsFrom(site, nested));
  }
  return declarations;
}
