import { nearestClass } from '../../../rules/advice/class-names';
import { type PlacedString, placeOf, replaceInString } from '../../../rules/fixes/replace';
import type { CheckedFile, Finding, RuleExtension } from '../../../rules/rule';
import { scopeIn } from '../../../rules/subjects/scope';
import { typeSyntax } from '../../../rules/types/type-syntax';
import { unknownClass } from '../../../rules/types/unknown-class';
import { unknownType } from '../../../rules/types/unknown-type';
import { registrations } from '../../../setup';
import { isCollection, itemParameter } from '../../../shape/holdings';
import { didYouMean } from '../../../text/suggest';
import { parseTypeExpression, type TypeExpression } from '../../../type-expression/parser';
import type { ParameterNode, TypeNode } from '../../../type-expression/tree';
import { lookUpType } from '../../../types/lookup';
import { checkedRelations } from './checked-relations';

function embeddedTypes(file: CheckedFile): (PlacedString & TypeExpression)[] {
  return checkedRelations(file).flatMap(({ relation }) => {
    const type = relation.embedded?.type;
    if (type?.kind !== 'string') return [];
    return [{ ...parseTypeExpression(type.string.text), path: file.path, string: type.string }];
  });
}

/** The type itself, or that of a collection's elements, where nothing serves it. */
function missingType(file: CheckedFile, node: ParameterNode | undefined): TypeNode | undefined {
  if (
    node?.kind !== 'type' ||
    registrations(file.project).listeners.some(({ forClass }) => forClass === node.name)
  )
    return undefined;
  const lookup = lookUpType(file.project, node.name);
  if (lookup.kind === 'missing') return node;
  return isCollection(lookup) ? missingType(file, itemParameter(node)) : undefined;
}

function unknownNames(file: CheckedFile, qualified: boolean): Finding[] {
  return embeddedTypes(file).flatMap((type) => {
    const node = type.faults.length === 0 ? missingType(file, type.root) : undefined;
    if (node?.name.includes('\\') !== qualified) return [];
    const location = placeOf(type, node.nameSpan);
    const suggestion = nearestClass(file.project, node.name, scopeIn(file, location.start));
    const message = `"${node.name}" is not a class or a known type, so embedding throws.${didYouMean(suggestion)}`;
    return [{ location, message, fixes: () => replaceInString(type, node.nameSpan, suggestion) }];
  });
}

export const typeChecks: readonly RuleExtension[] = [
  [
    typeSyntax,
    (file) =>
      embeddedTypes(file).flatMap((type) =>
        type.faults.slice(0, 1).map(({ span, message }) => ({
          location: placeOf(type, span),
          message: `${message} Hateoas throws when it parses this type.`,
        })),
      ),
  ],
  [unknownClass, (file) => unknownNames(file, true)],
  [unknownType([]), (file) => unknownNames(file, false)],
];
