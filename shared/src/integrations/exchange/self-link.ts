import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { parseXml } from '../../formats/xml';
import { attributeOf } from '../../formats/xml-tree';
import { textOf } from '../../text/value-node';

function inJson(body: string): unknown {
  const tree = parseTree(body);
  const link = tree && findNodeAtLocation(tree, ['_links', 'self']);
  return link && findNodeAtLocation(link, link.type === 'array' ? [0, 'href'] : ['href'])?.value;
}

function inXml(body: string, isHal: boolean): unknown {
  const { root } = parseXml(body);
  const link = root?.children.find(
    (child) => /^(\w+:)?link$/.test(child.name) && textOf(attributeOf(child, 'rel')) === 'self',
  );
  return textOf(attributeOf(link ?? (isHal ? root : undefined), 'href'));
}

/** The target of a serialized resource's `self` relation, fit to be a header's value. */
export function selfLink(body: string, format: string): string | undefined {
  const href = format === 'json' ? inJson(body) : inXml(body, format === 'hal-xml');
  return typeof href === 'string' ? href.replace(/\p{Cc}/gu, encodeURIComponent) : undefined;
}
