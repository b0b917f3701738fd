import { found } from '../php/class-info';
import { classShape } from './class-shape';
import type { ClassShape, Shape } from './model';
import { partsOf } from './shapes';
import { variantsOf } from './variants';
import type { Wire } from './wire';

/**
 * The classes whose objects a shape may lead to in some context, the nearest first. That includes those which an
 * unknown part is only said to hold.
 */
export function* reachedClasses(wire: Wire, root: Shape): Iterable<ClassShape> {
  const seen = new Set<string>();
  const queue = [root];
  for (const shape of queue) {
    queue.push(...partsOf(shape));
    if (shape.kind === 'unknown')
      for (const className of shape.mayHold ?? []) queue.push({ kind: 'class', className });
    if (shape.kind !== 'class' && shape.kind !== 'object') continue;
    const identity = `${shape.kind} ${shape.className}`;
    if (seen.has(identity)) continue;
    seen.add(identity);
    const info = shape.kind === 'object' ? found(wire.project.classes.find(shape.className)) : undefined;
    if (shape.kind === 'class') queue.push(variantsOf(wire, shape.className));
    if (!info) continue;
    const reached = classShape(wire, info);
    queue.push(...reached.fields.map(({ value }) => value));
    yield reached;
  }
}
