import { classMetadata } from '../../metadata/class-metadata';
import { derivedByClass } from '../../metadata/derived-by-class';
import type { ClassMetadata } from '../../metadata/model';
import type { Expression } from '../../php/ast';
import { found } from '../../php/class-info';
import { methodBody } from '../../php/code/parse-code';
import { walk } from '../../php/code/walk';
import { lineageOf } from '../php-types';

function isThis(expression: Expression): boolean {
  return expression.kind === 'variable' && expression.name === 'this';
}

/** The members of `object` that the class's expressions name: methods and properties alike. */
function membersInExpressions({ excludeIf, properties }: ClassMetadata): string[] {
  const expressions = [
    excludeIf,
    ...properties.flatMap((each) => [
      each.excludeIf,
      each.source.kind === 'expression' ? each.source.expression : undefined,
    ]),
  ];
  return expressions.flatMap((expression) => expression?.source.match(/(?<=\bobject\s*\??\.\s*)\w+/g) ?? []);
}

/** The properties that serializing reads through code: getters, virtual properties, expressions and callbacks. */
export const propertiesUsedByCode = derivedByClass((project, info): ReadonlySet<string> => {
  const metadata = classMetadata(project, info);
  const properties = new Set(membersInExpressions(metadata));
  const callbacks = [...metadata.preSerialize, ...metadata.postSerialize].map(({ method }) => method);
  const methods = new Set([
    ...properties,
    ...metadata.properties.flatMap(({ getter }) => getter ?? []),
    ...callbacks,
    '__toString',
  ]);
  // The set grows while it is walked. An ancestor's method counts too, for `parent::`.
  for (const name of methods) {
    for (const method of new Set(lineageOf(info).map((each) => found(each.findMethod(name))))) {
      if (!method?.summary.body || method.owner.builtIn) continue;
      walk(methodBody(method.source, method.summary), (node) => {
        if ((node.kind !== 'property' && node.kind !== 'method-call') || !isThis(node.object)) return;
        if (typeof node.name === 'string') (node.kind === 'property' ? properties : methods).add(node.name);
      });
    }
  }
  return properties;
});
