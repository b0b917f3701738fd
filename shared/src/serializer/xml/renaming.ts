import type { TextEdit } from '../../text/edit';
import type { PayloadNode } from './payload';

/** The edits that change the local name of an attribute, or of an element in both its tags. */
export function renaming(payload: string, node: PayloadNode, newText: string): TextEdit[] {
  const { name, nameSpan, span } = node;
  const closer =
    node.kind === 'element' ? /<\/[^\s<>]+(?=\s*>$)/.exec(payload.slice(span.start, span.end)) : null;
  const ends = [nameSpan.end, ...(closer ? [span.start + closer.index + closer[0].length] : [])];
  return ends.map((end) => ({ start: end - name.length, end, newText }));
}
