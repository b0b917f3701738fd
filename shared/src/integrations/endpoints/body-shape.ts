import type { Shape } from '../../shape/model';
import { ABSENT, addedField, NULL, optionsOf, scalar, union, unknown } from '../../shape/shapes';
import { typeShape } from '../../shape/type-shape';
import type { Wire } from '../../shape/wire';
import { namedType } from '../../type-expression/jms-type';
import { endpointTitle } from './listing';
import type { Body, Endpoint } from './model';

/**
 * The shape of an endpoint's response; `absent` where it has no content.
 * A paginator is a `list` for finding the classes that it holds, and `unknown` where its wrapper counts.
 */
export function bodyShape(wire: Wire, endpoint: Endpoint, paginator: 'list' | 'unknown' = 'list'): Shape {
  const { location } = endpoint;
  const computed = union([unknown('the action computes it', [], location), NULL]);
  const shapeOf = (body: Body): Shape => {
    switch (body.kind) {
      case 'unknown':
        return computed;
      case 'plain':
        return body.type ? scalar(body.type) : computed;
      case 'class':
        return typeShape(wire, namedType(body.className), location);
      case 'list':
        if (body.isPaged && paginator === 'unknown')
          return unknown('a paginator decides what is around its items', [], location);
        return { kind: body.isMap ? 'array' : 'list', item: shapeOf(body.item) };
      case 'union':
        return union(body.options.map(shapeOf));
      case 'record': {
        const fields = body.fields.map(({ key, value: part, optional }) => {
          const options = optionsOf(shapeOf(part));
          const value = union(options.filter((option) => option !== NULL));
          const nullable = options.includes(NULL);
          return addedField({ key, className: endpointTitle(endpoint), location, value, optional, nullable });
        });
        return { kind: 'record', fields };
      }
    }
  };
  return endpoint.body ? shapeOf(endpoint.body) : ABSENT;
}
