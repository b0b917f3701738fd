import { NotEvaluated } from '../../runtime/errors';
import { DomElement, DomText } from './dom';
import { append, setAttribute } from './edit';
import type { PayloadElement } from './payload';

/** Parsed XML as nodes that can be printed or put into the output. */
export function copyInto<Copy extends DomElement>(copy: Copy, element: PayloadElement): Copy {
  if (element.scope.size > 1) throw new NotEvaluated('copying XML with namespaces is not supported');
  for (const { prefix, name, text } of element.attributes)
    setAttribute(copy, prefix ? `${prefix}:${name}` : name, text);
  for (const part of element.content)
    append(
      copy,
      part.kind === 'element' ? copyInto(new DomElement(part.name), part) : new DomText(part.text, part.kind),
    );
  return copy;
}
