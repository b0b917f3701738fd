import type { Shape } from '../../shape/model';
import { ABSENT, addedField, scalar, union, unknown } from '../../shape/shapes';
import { typeShape } from '../../shape/type-shape';
import type { Wire } from '../../shape/wire';
import { namedType } from '../../type-expression/jms-type';
import type { Body, Endpoint } from './model';

/** The shape of an endpoint's response; `absent` where it has no content. */
export function bodyShape(wire: Wire, { body, location, action }: Endpoint): Shape {
  const shapeOf = (part: Body): Shape => {
    switch (part.kind) {
      case 'class':
        return typeShape(wire, namedType(part.className), location);
      case 'list':
        return { kind: part.isMap ? 'map' : 'list', item: shapeOf(part.item) };
      case 'union':
        return union(part.options.map(shapeOf));
      case 'record': {
        const fields = part.fields.map(({ key, value, optional }) =>
          addedField({ key, optional, className: action ?? '', location, value: shapeOf(value) }),
        );
        return { kind: 'record', fields };
      }
      default:
        return part.kind === 'plain' && part.type
          ? scalar(part.type)
          : unknown('the action does not show what it holds', [], location);
    }
  };
  return body ? shapeOf(body) : ABSENT;
}
