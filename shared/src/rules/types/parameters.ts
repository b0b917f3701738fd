import type { ParameterNode } from '../../type-expression/tree';
import { nearest } from '../../text/suggest';
import { alternatives } from '../advice/wording';
import type { Fix } from '../diagnostic';
import { placeOf, replaceInString } from '../fixes/replace';
import type { Finding } from '../rule';
import type { TypeSite, TypeUse } from '../subjects/type-sites';

// What the rules about the parameters of built-in types share.

/** JMS treats `null` like a parameter that is left out. */
export function parameterAt({ node }: TypeUse, index: number): ParameterNode | undefined {
  const parameter = node.params[index];
  return parameter?.kind === 'literal' && parameter.value === null ? undefined : parameter;
}

export function writtenText({ string }: TypeSite, node: ParameterNode): string {
  return string.text.slice(node.start, node.end);
}

export function addQuotes(site: TypeSite, node: ParameterNode, safe = true): Fix[] {
  return node.kind === 'type' ? replaceInString(site, node, `'${writtenText(site, node)}'`, { safe }) : [];
}

export function removeQuotes(site: TypeSite, node: ParameterNode): Fix[] {
  return node.kind === 'string' && /^[a-z][\w\\]*$/i.test(node.value)
    ? replaceInString(site, node, node.value, { safe: true })
    : [];
}

/** Reports the parameters after the first `count`, which JMS never looks at. */
export function surplusParameters({ site, node }: TypeUse, count: number, message: string): Finding[] {
  const [first, last] = [node.params[count], node.params.at(-1)];
  if (!first || !last) return [];
  const kept = node.params[count - 1];
  const removed = kept ? { start: kept.end, end: last.end } : { start: node.nameSpan.end, end: node.end };
  return [
    {
      location: placeOf(site, { start: first.start, end: last.end }),
      message,
      severity: 'warning',
      fixes: () =>
        replaceInString(site, removed, '', { title: 'Remove the parameters that JMS does not take' }),
    },
  ];
}

/** Reports a keyword that is none of the choices. `effect` says what JMS then does. */
export function wrongKeyword(
  site: TypeSite,
  node: ParameterNode,
  choices: readonly string[],
  effect: string,
): Finding[] {
  const word = node.kind === 'string' ? node.value : writtenText(site, node);
  if (choices.includes(word)) return [];
  const part = node.kind === 'string' ? node.content : node;
  return [
    {
      location: placeOf(site, node),
      message: `"${word}" is not one of ${alternatives(choices)}, so ${effect}.`,
      fixes: () => replaceInString(site, part, nearest(word, choices)),
    },
  ];
}
