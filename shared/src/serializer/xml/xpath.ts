import { NotEvaluated } from '../../runtime/errors';
import type { PayloadElement, PayloadNode } from './payload';
import { XmlView } from './simple-xml';

const STEP = /^(@)?(?:([\p{L}_][\p{L}\p{N}_.-]*):)?([\p{L}_][\p{L}\p{N}_.-]*|\*)$/u;

/** An invalid step, such as one with a space or an unknown prefix, selects nothing. */
function selectStep(
  element: PayloadElement,
  step: string,
  scope: PayloadElement['scope'],
  uri?: string,
): PayloadNode[] {
  if (step === '.') return [element];
  if (step === '..') return element.parent ? [element.parent] : [];
  const [, isAttribute, prefix, name] = STEP.exec(step) ?? [];
  if (name === undefined && /^[\w -]+$/.test(step)) return [];
  if (name === undefined) throw new NotEvaluated(`The XPath step "${step}" is not supported.`);
  if (prefix !== undefined && (uri !== undefined || !scope.has(prefix))) return [];
  const wanted = prefix === undefined ? uri : scope.get(prefix);
  const candidates: readonly PayloadNode[] = isAttribute ? element.attributes : element.children;
  if (name === '*' && wanted === undefined) return [...candidates];
  return candidates.filter((node) => node.uri === wanted && (name === '*' || node.name === name));
}

/** Follows a relative XPath of plain steps; the first one is looked for in the namespace `uri`. */
export function selectPath(from: XmlView, path: string, uri?: string): XmlView[] {
  const start = from.element;
  if (!start) return [];
  const selected = path
    .split('/')
    .reduce<PayloadNode[]>(
      (nodes, step, index) => [
        ...new Set(
          nodes.flatMap((node) =>
            node.kind === 'element' ? selectStep(node, step, start.scope, index === 0 ? uri : undefined) : [],
          ),
        ),
      ],
      [start],
    );
  return selected.map((node) => XmlView.of(node));
}
