/** The part of `SimpleXMLElement` that XML handlers and listeners use. */
import { isScalarOrNull, scalarToString, toBool } from '../../runtime/coercion';
import { NotEvaluated } from '../../runtime/errors';
import type { NativeClass } from '../../runtime/native';
import { PhpArray, type PhpObject, type PhpValue } from '../../runtime/value';
import { DomElement } from '../xml/dom';
import { parsePayload, type PayloadElement } from '../xml/payload';
import { copyInto } from '../xml/payload-dom';
import { addChild, putAttribute, removeChildren, setText } from '../xml/payload-edits';
import { printElement } from '../xml/print';
import { inNamespace, viewOf, type NamespaceFilter, XmlView } from '../xml/simple-xml';
import { selectPath } from '../xml/xpath';
import { expandReferences } from './dom';
import { nativeMethods, type Arguments, type Methods } from './facade';

function filterOf(args: Arguments): NamespaceFilter | undefined {
  return inNamespace(args.optionalText(0), toBool(args.value(1)));
}

/** An integer picks one of the selected nodes, and a string an attribute. */
function offset(view: XmlView, key: PhpValue): XmlView | undefined {
  if (typeof key === 'string') return view.attribute(key);
  if (typeof key !== 'bigint') return undefined;
  return view.kind === 'node' ? [view][Number(key)] : view.items()[Number(key)];
}

/** `empty()` looks at the content, although an element that is there is true. */
function isEmpty({ text, element }: XmlView): boolean {
  return !toBool(text) && !element?.children.length;
}

function editable({ kind, element }: XmlView): PayloadElement {
  if (element && (kind === 'node' || kind === 'namesakes')) return element;
  throw new NotEvaluated('changing this selection of XML is not supported');
}

/** The name of a new node, when that is all there is to say about it. */
function plainName(args: Arguments): string {
  const name = args.text(0, 'qualifiedName');
  if (!/^[a-zA-Z_][\w.-]*$/.test(name) || args.value(2) !== null)
    throw new NotEvaluated('adding XML in a namespace is not supported');
  return name;
}

function markup({ element }: XmlView, args: Arguments): string {
  // The root comes with a declaration, and libxml escapes other characters by the document's encoding.
  const text = element?.parent && printElement(copyInto(new DomElement(element.name), element));
  if (!text || args.value(0) !== null || /="[^"]*[^\0-\x7F]/.test(text))
    throw new NotEvaluated('printing this XML is not supported');
  return text;
}

const changes: Methods<XmlView> = {
  addChild: (view, args) =>
    XmlView.of(
      addChild(editable(view), plainName(args), expandReferences(args.optionalText(1) ?? '')),
    ).toObject(),
  addAttribute(view, args) {
    const name = plainName(args);
    if (view.attribute(name)) throw new NotEvaluated(`the attribute "${name}" is added twice`);
    return void putAttribute(editable(view), name, args.text(1, 'value'));
  },
  offsetSet: (view, args) => void putAttribute(editable(view), plainName(args), args.cast(1)),
};

const creation: Methods<PhpObject> = {
  __construct(self, args) {
    const { root } = parsePayload(args.text(0, 'data'));
    if (!root || args.value(1) !== null)
      throw new NotEvaluated('only well-formed XML without options is supported');
    self.native = XmlView.of(root);
    return null;
  },
};

export const simpleXmlClass: NativeClass = {
  name: 'SimpleXMLElement',
  interfaces: ['Stringable', 'Countable', 'ArrayAccess', 'Traversable'],
  methods: new Map([
    ...nativeMethods((self) => self, creation),
    ...nativeMethods(viewOf, {
      ...changes,
      asXML: markup,
      saveXML: markup,
      __toString: ({ text }) => text,
      getName: ({ node }) => node?.name ?? '',
      count: (view) => BigInt(view.items().length),
      children: (view, args) => view.node && view.children(filterOf(args)).toObject(),
      attributes: (view, args) => view.element && view.attributes(filterOf(args)).toObject(),
      xpath: (view, args) =>
        PhpArray.list(selectPath(view, args.text(0, 'expression')).map((found) => found.toObject())),
      offsetExists: (view, args) => offset(view, args.value(0)) !== undefined,
      offsetGet: (view, args) => offset(view, args.value(0))?.toObject(),
    }),
  ]),
  readProperty(self, name) {
    const view = viewOf(self);
    if (!view?.node && view?.kind === 'namesakes') return null;
    const found = view?.named(name);
    return view?.kind === 'attributes' && !found?.node ? null : found?.toObject();
  },
  hasProperty(self, name, checksEmpty = false) {
    const child = viewOf(self)?.named(name);
    return child?.node !== undefined && !(checksEmpty && isEmpty(child));
  },
  isEmptyAt(self, key) {
    const view = viewOf(self);
    const found = view && offset(view, key);
    return !found || isEmpty(found);
  },
  writeProperty(self, name, value) {
    const view = viewOf(self);
    if (!view || !isScalarOrNull(value))
      throw new NotEvaluated('only a scalar can be assigned to an XML element');
    const [parent, namesakes] = [editable(view), view.named(name)];
    const text = scalarToString(value);
    if (namesakes.nodes.length > 1)
      throw new NotEvaluated('assigning to several XML elements is not supported');
    if (namesakes.element) setText(namesakes.element, text);
    else addChild(parent, name, text);
    return true;
  },
  unsetProperty(self, name) {
    const view = viewOf(self);
    if (view) removeChildren(editable(view), view.named(name).nodes);
  },
  iterate: (self) => (viewOf(self)?.items() ?? []).map((item) => [item.node?.name ?? '', item.toObject()]),
};
