import { escapeFor } from '../../text/escape';
import { isAtLeast, options, signatureNamed, type JmsVersion } from '../catalogue/index';
import { isList, isMap, type PlainValue, type Settings } from './plain-mapping';

export interface PhpStyle {
  readonly spelling: 'attribute' | 'annotation';
  readonly version: JmsVersion;
  /** How the file names an annotation, such as `Serializer\Type` for `Type`. */
  nameOf(annotation: string): string;
  /** Strings that are better written as the constant that they came from. */
  readonly constants?: ReadonlyMap<string, string>;
}

interface Call {
  readonly annotation: string;
  readonly arguments: Map<string, PlainValue>;
}

function phpString(text: string): string {
  const readsBetterInDoubleQuotes = text.includes("'") && !/["$\\]/.test(text);
  return readsBetterInDoubleQuotes
    ? `"${escapeFor(text, 'php-double')}"`
    : `'${escapeFor(text, 'php-single')}'`;
}

function literal(value: PlainValue, style: PhpStyle): string {
  const isAttribute = style.spelling === 'attribute';
  const array = (items: string[]): string =>
    isAttribute ? `[${items.join(', ')}]` : `{${items.join(', ')}}`;
  const quoted = (text: string): string =>
    isAttribute ? phpString(text) : `"${escapeFor(text, 'docblock')}"`;
  if (isList(value)) return array(value.map((item) => literal(item, style)));
  if (isMap(value))
    return array(
      [...value].map(([key, item]) => `${quoted(key)}${isAttribute ? ' =>' : ':'} ${literal(item, style)}`),
    );
  return typeof value === 'string' ? (style.constants?.get(value) ?? quoted(value)) : String(value);
}

function callsFor(settings: Settings): Call[] {
  const calls = new Map<string, Call>();
  const repeated: Call[] = [];
  for (const { id, php, shape, targets } of options) {
    const value = settings.get(id);
    const isCallback = shape === 'method' && targets.includes('class');
    if (!php || value === undefined || isCallback) continue;
    const [annotation, parameter] = php;
    if (shape === 'namespaces') {
      for (const [prefix, uri] of isMap(value) ? value : []) {
        repeated.push({ annotation, arguments: new Map(Object.entries(prefix ? { uri, prefix } : { uri })) });
      }
    } else if (parameter !== undefined || value) {
      // `Exclude` with a condition and without one are two different options.
      const key = id === 'exclude' ? id : annotation;
      const call = calls.get(key) ?? { annotation, arguments: new Map() };
      if (parameter !== undefined && !(id === 'readOnly' && value)) call.arguments.set(parameter, value);
      calls.set(key, call);
    }
  }
  return [...calls.values(), ...repeated];
}

/** `Name(arguments)`, without the `#[…]` or the `@`. */
function callText(
  { annotation, arguments: args }: Call,
  style: PhpStyle,
  extra: readonly string[] = [],
): string {
  const signature = signatureNamed(annotation);
  const isAttribute = style.spelling === 'attribute';
  const bareName =
    signature?.takesBareValue || annotation === 'Groups' ? signature?.parameters[0]?.name : undefined;
  const written = [...args].map(([name, value], index) =>
    index === 0 && name === bareName && !['VirtualProperty', 'XmlAttribute'].includes(annotation)
      ? literal(value, style)
      : `${name}${isAttribute ? ': ' : '='}${literal(value, style)}`,
  );
  const isOldReadOnly = annotation === 'ReadOnlyProperty' && !isAtLeast(style.version, '3.14');
  const list = [...written, ...extra].join(', ');
  return style.nameOf(isOldReadOnly ? 'ReadOnly' : annotation) + (list ? `(${list})` : '');
}

/** One text for each attribute or annotation that the options need. Callbacks are the methods' own business. */
export function annotationTexts(settings: Settings, style: PhpStyle): string[] {
  return callsFor(settings).map((call) => callText(call, style));
}

function takesNoArguments(annotation: string): boolean {
  return signatureNamed(annotation)?.parameters.length === 0;
}

/** Whether an expression's attribute must create one of its options with `new`. */
export function needsNew(settings: Settings): boolean {
  return callsFor(settings).some(({ annotation }) => takesNoArguments(annotation));
}

/** A `VirtualProperty`, on a method with its options beside it, or on the class with its options inside. */
export function virtualPropertyTexts(settings: Settings, style: PhpStyle): string[] {
  const calls = callsFor(settings);
  const virtual = calls.find(({ annotation }) => annotation === 'VirtualProperty') ?? {
    annotation: 'VirtualProperty',
    arguments: new Map(),
  };
  const others = calls.filter((call) => call !== virtual);
  if (!settings.has('expression')) return [virtual, ...others].map((call) => callText(call, style));
  if (others.length === 0) return [callText(virtual, style)];
  if (style.spelling === 'annotation') {
    return [
      callText(virtual, style, [`options={${others.map((call) => `@${callText(call, style)}`).join(', ')}}`]),
    ];
  }
  // Unlike `new`, this form also works on PHP 8.0.
  const nested = others.map(({ annotation, arguments: args }) => {
    const named = [...args].map(([name, value]) => `'${name}' => ${literal(value, style)}`);
    return takesNoArguments(annotation)
      ? `new ${style.nameOf(annotation)}()`
      : `[${style.nameOf(annotation)}::class, [${named.join(', ')}]]`;
  });
  return [callText(virtual, style, [`options: [${nested.join(', ')}]`])];
}
