import type { OptionId } from '../../metadata/catalogue/option';
import type { ClassMapping } from '../../metadata/declaration';
import { isInJmsNamespace } from '../../metadata/readers/annotation-names';
import { annotationNames, unusedImportRemovals } from '../../metadata/writers/imports';
import { annotationEdits } from '../../metadata/writers/php-edits';
import { annotationTexts, virtualPropertyTexts, type PhpStyle } from '../../metadata/writers/php-writer';
import { isList, type PlainMapping, type PlainMember } from '../../metadata/writers/plain-mapping';
import type { ClassInfo } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import { shortName } from '../../php/names';
import type { Declared } from '../../php/summary';
import type { JmsVersion } from '../../metadata/catalogue/index';
import type { TextEdit } from '../../text/edit';
import type { Span } from '../../text/span';
import { entriesOf, type ValueNode } from '../../text/value-node';
import { subjectInPhp } from './comments';
import { Refusal, refuseIf } from './refusal';

const CALLBACKS: readonly [OptionId, string][] = [
  ['preSerialize', 'PreSerialize'],
  ['postSerialize', 'PostSerialize'],
  ['postDeserialize', 'PostDeserialize'],
];

type Additions = Map<Declared, { add: string[]; comments: readonly string[] }>;

export interface PhpTargetSpelling {
  readonly plain: PlainMapping;
  readonly spelling: 'attribute' | 'annotation';
  readonly version: JmsVersion;
}

/** Strings that the old spelling wrote as one class constant, which both PHP spellings can keep. */
function constantsIn(mapping: ClassMapping, info: ClassInfo): Map<string, string> {
  const { path, text } = info.summary.file;
  const constants = new Map<string, string>();
  const visit = (node: ValueNode): void => {
    const written = text.slice(node.start, node.end);
    if (node.kind === 'string' && /^[\w\\]+::\w+$/.test(written) && !/^(static|parent)::/.test(written)) {
      const own = /^self::(\w+)$/.exec(written)?.[1];
      const isReachable =
        !own ||
        own === 'class' ||
        info.constants.some(({ name, summary }) => name === own && summary.visibility === 'public');
      if (isReachable) constants.set(node.string.text, written.replace(/^self\b/, shortName(info.name)));
    }
    for (const { value } of entriesOf(node)) visit(value);
  };
  for (const { value, whole } of [mapping, ...mapping.members].flatMap(({ declarations }) => declarations)) {
    if (whole.path === path) visit(value);
  }
  return constants;
}

function placeCallbacks(
  info: ClassInfo,
  { settings }: PlainMapping,
  place: (method: string, texts: string[]) => void,
  style: PhpStyle,
): void {
  for (const [id, annotation] of CALLBACKS) {
    const value = settings.get(id);
    const methods = isList(value) ? value : [];
    for (const method of methods) place(method, [style.nameOf(annotation)]);
    refuseIf(
      !isInMethodOrder(info, methods),
      `PHP calls the ${annotation} methods in the order in which they are declared.`,
    );
  }
}

function isInMethodOrder(info: ClassInfo, methods: readonly string[]): boolean {
  const places = methods.map((method) =>
    info.ownMethods.findIndex(({ name }) => name.toLowerCase() === method.toLowerCase()),
  );
  return places.every((place, index) => index === 0 || place > (places[index - 1] ?? 0));
}

function checkVirtualOrder(info: ClassInfo, { members, settings }: PlainMapping): void {
  const virtuals = members.filter(({ kind }) => kind !== 'property');
  const methods = virtuals.filter(({ kind }) => kind === 'virtual').map(({ name }) => name);
  const expressionsComeFirst =
    virtuals.findLastIndex(({ kind }) => kind === 'expression') < virtuals.length - methods.length;
  const keepsOrder =
    settings.get('accessorOrder') === 'alphabetical' ||
    (expressionsComeFirst && isInMethodOrder(info, methods));
  refuseIf(
    !keepsOrder,
    'The virtual properties would change their order: PHP puts expressions first, then methods as they are declared.',
  );
}

function additionsFor(
  info: ClassInfo,
  mapping: ClassMapping,
  plain: PlainMapping,
  style: PhpStyle,
): Additions {
  const { summary } = info;
  const onClass = { add: annotationTexts(plain.settings, style), comments: [...plain.comments] };
  // JMS gives a concrete base class's own field the XML options that it has read by then.
  const order = mapping.declarations.map(({ option }) => option);
  if (
    mapping.source === 'php' &&
    order.includes('xmlDiscriminator') &&
    order.indexOf('xmlDiscriminator') < order.indexOf('discriminator')
  ) {
    const isXmlOptions = (text: string): number => Number(/^[\w\\]*XmlDiscriminator\(/.test(text));
    onClass.add.sort((a, b) => isXmlOptions(b) - isXmlOptions(a));
  }
  const additions: Additions = new Map([[summary, onClass]]);
  const place = (
    declared: Declared | undefined,
    what: string,
    add: string[],
    comments: readonly string[] = [],
  ): void => {
    if (declared) {
      refuseIf(additions.has(declared), `In PHP, ${what} can have only one role.`);
      additions.set(declared, { add, comments });
    } else if (mapping.source !== 'php' && add.length + comments.length > 0) {
      // Between the two PHP spellings, a trait keeps its own.
      throw new Refusal(`The class does not declare ${what} itself, so PHP has no place for its options.`);
    }
  };
  const placeOnMethod = (name: string, add: string[], comments?: readonly string[]): void =>
    place(
      summary.methods.find((method) => method.name === name),
      `${name}()`,
      add,
      comments,
    );
  const placeMember = ({ kind, name, settings, comments }: PlainMember): void => {
    if (kind === 'property') {
      place(
        summary.properties.find((property) => property.name === name),
        `$${name}`,
        annotationTexts(settings, style),
        comments,
      );
    } else if (kind === 'virtual') {
      placeOnMethod(name, virtualPropertyTexts(settings, style), comments);
    } else {
      onClass.add.push(...virtualPropertyTexts(settings, style));
      onClass.comments.push(...comments);
    }
  };
  plain.members.forEach(placeMember);
  placeCallbacks(info, plain, placeOnMethod, style);
  checkVirtualOrder(info, plain);
  return additions;
}

/** Takes JMS's attributes and annotations off a class and, with a PHP target, writes the new ones. */
export function classEdits(info: ClassInfo, mapping: ClassMapping, target?: PhpTargetSpelling): TextEdit[] {
  const { summary } = info;
  const { file, scope } = summary;
  const names = annotationNames(file, scope);
  const constants = constantsIn(mapping, info);
  const additions =
    target && additionsFor(info, mapping, target.plain, { ...target, nameOf: names.nameOf, constants });
  const hasMoved = (comment: Span): boolean => subjectInPhp(mapping, comment) !== undefined;
  const edits = [summary, ...summary.properties, ...summary.methods].flatMap((declared) => {
    const remove = attributesOf(declared, summary, info).filter(({ name }) =>
      isInJmsNamespace(name.resolved),
    );
    const added = additions?.get(declared);
    const hasCommentEnd =
      target?.spelling === 'annotation' && added?.add.some((text) => /\*\/|\n/.test(text));
    refuseIf(
      hasCommentEnd,
      `A value of "${declared.name}" has a line break or "*/", which a docblock cannot hold.`,
    );
    const shared = summary.properties.some((other) => other !== declared && other.start === declared.start);
    refuseIf(
      shared && (remove.length > 0 || added?.add.length),
      `$${declared.name} shares its declaration with another property. Give each its own first.`,
    );
    return annotationEdits(file.text, declared, { remove, spelling: target?.spelling, hasMoved, ...added });
  });
  // A trait's annotations may rely on the class's imports.
  const removals = summary.traits.length === 0 ? unusedImportRemovals(file, scope, edits) : [];
  return [...names.edits(), ...removals, ...edits];
}
