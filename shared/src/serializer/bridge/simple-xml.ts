/** The part of `SimpleXMLElement` that XML handlers and listeners use. It is read-only. */
import { toBool } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import type { NativeClass } from '../../runtime/native';
import { PhpArray, type PhpValue } from '../../runtime/value';
import { inNamespace, selectPath, viewOf, type NamespaceFilter, type XmlView } from '../xml/simple-xml';
import { nativeMethods, type Arguments } from './facade';

function filterOf(args: Arguments): NamespaceFilter | undefined {
  return inNamespace(args.optionalText(0), toBool(args.value(1)));
}

/** An integer picks one of the selected nodes, and a string an attribute. */
function offset(view: XmlView, key: PhpValue): XmlView | undefined {
  if (typeof key === 'string') return view.attribute(key);
  if (typeof key !== 'bigint') return undefined;
  return view.kind === 'node' ? [view][Number(key)] : view.items()[Number(key)];
}

export const simpleXmlClass: NativeClass = {
  name: 'SimpleXMLElement',
  interfaces: ['Stringable', 'Countable', 'ArrayAccess', 'Traversable'],
  methods: nativeMethods(viewOf, {
    __toString: ({ text }) => text,
    getName: ({ node }) => node?.name ?? '',
    count: (view) => BigInt(view.items().length),
    children: (view, args) => view.node && view.children(filterOf(args)).toObject(),
    attributes: (view, args) => view.node && view.attributes(filterOf(args)).toObject(),
    xpath: (view, args) =>
      PhpArray.list(selectPath(view, args.text(0, 'expression')).map((found) => found.toObject())),
    offsetExists: (view, args) => offset(view, args.value(0)) !== undefined,
    offsetGet: (view, args) => offset(view, args.value(0))?.toObject(),
  }),
  readProperty(self, name) {
    const view = viewOf(self);
    if (!view?.node && view?.kind === 'namesakes') return null;
    const found = view?.named(name);
    return view?.kind === 'attributes' && !found?.node ? null : found?.toObject();
  },
  hasProperty(self, name, checksEmpty = false) {
    const child = viewOf(self)?.named(name);
    if (!child?.node) return false;
    return !checksEmpty || toBool(child.text) || Boolean(child.element?.children.length);
  },
  isTruthy(self) {
    const view = viewOf(self);
    if (view?.kind !== 'node') return view?.node !== undefined;
    return view.text !== '' || view.items().length > 0 || view.attributes(undefined).node !== undefined;
  },
  writeProperty() {
    throw new NotEvaluated('changing a SimpleXMLElement is not supported');
  },
  iterate: (self) => (viewOf(self)?.items() ?? []).map((item) => [item.node?.name ?? '', item.toObject()]),
};
