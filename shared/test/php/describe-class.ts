import type { Expression, TypeHint } from '../../src/php/ast';
import type { ClassInfo } from '../../src/php/class-info';
import type { Declared } from '../../src/php/summary';

const typeNames = (type?: TypeHint) => [...(type?.names ?? [])].filter((name) => name !== 'null').sort();

const declared = ({ docblock, attributes }: Declared) => ({
  docblock: docblock?.text ?? null,
  attributes: attributes.map(({ name }) => name.resolved),
});

/** A class in the shape that `reflect.php` gives to what PHP's reflection reports. */
export function describeClass(info: ClassInfo) {
  return {
    ...declared(info.summary),
    kind: info.summary.kind,
    parent: info.parent?.name ?? null,
    constants: info.constants.map(({ name }) => name).sort(),
    properties: info.ownProperties.map(({ name, summary }) => ({
      name,
      ...declared(summary),
      visibility: summary.visibility,
      static: summary.static,
      readonly: summary.readonly,
      promoted: summary.promoted,
      type: typeNames(summary.type),
    })),
    methods: info.ownMethods.map(({ name, summary }) => ({
      name,
      ...declared(summary),
      visibility: summary.visibility,
      static: summary.static,
      abstract: !summary.body,
      parameters: summary.parameters.map((parameter) => parameter.name),
    })),
  };
}

/** An expression as plain data. What needs evaluating is shown as text. */
export function show(expression: Expression | undefined) {
  switch (expression?.kind) {
    case 'string':
      return expression.string.text;
    case 'scalar':
      return expression.value;
    case 'array':
      return expression.items.map(({ key, value }) =>
        key ? { key: show(key), value: show(value) } : show(value),
      );
    case 'constant':
      return `const ${expression.name.resolved}`;
    case 'class-constant':
      return `${expression.class.resolved}::${expression.name}`;
    case 'binary':
      return { [expression.operator]: [show(expression.left), show(expression.right)] };
    case 'new':
      return { [expression.class.resolved]: showArguments(expression.arguments) };
    case 'deferred':
      return `deferred ${expression.source}`;
    default:
      return expression?.kind;
  }
}

export function showArguments(values) {
  return values.map(({ name, value }) => (name === undefined ? show(value) : { [name]: show(value) }));
}
