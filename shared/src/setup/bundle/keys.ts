import type { Project } from '../../project/project';
import { BUNDLE, versionsOf } from '../versions';

export type KeyShape =
  /** Holds the keys in `children`. */
  | 'section'
  /** Holds items under names of the user's choice, each with the keys in `children`. */
  | 'named-sections'
  | 'boolean'
  | 'scalar'
  | 'list'
  /** A number, the name of a constant, or a list of them. */
  | 'flags';

/** A key of the bundle's configuration. */
export interface BundleKey {
  readonly shape: KeyShape;
  readonly help: string;
  readonly children: ReadonlyMap<string, BundleKey>;
  /** The only values that it takes. */
  readonly choices?: readonly string[];
  /** Its name in XML, where it is repeated. */
  readonly singular?: string;
  /** The first and the last major version of the bundle that have it. */
  readonly since?: number;
  readonly until?: number;
  /** The key that took its place, as a sibling's name or a path from the root. */
  readonly replacedBy?: string;
}

type Details = Partial<Omit<BundleKey, 'help' | 'children'>>;

function section(help: string, children: Record<string, BundleKey>, details: Details = {}): BundleKey {
  return { shape: 'section', help, children: new Map(Object.entries(children)), ...details };
}

function leaf(shape: KeyShape): (help: string, details?: Details) => BundleKey {
  return (help, details) => section(help, {}, { shape, ...details });
}

const [boolean, scalar, list, flags] = [leaf('boolean'), leaf('scalar'), leaf('list'), leaf('flags')];

const cdata = scalar('Whether XML wraps the value in CDATA.');
const initializeExcluded = boolean('Whether to load lazy Doctrine data even for a class that is excluded.');

const handlers = section('Settings of the built-in handlers.', {
  datetime: section('How dates are written and read when their type does not say.', {
    default_format: scalar("The format, as for PHP's `date()`."),
    default_deserialization_formats: list('The formats to try when reading; by default `default_format`.', {
      since: 4,
    }),
    default_timezone: scalar('The time zone of a date that is read without one.'),
    cdata,
    format: scalar('The date format.', { until: 0, replacedBy: 'default_format' }),
  }),
  array_collection: section("How Doctrine's collections are handled.", {
    initialize_excluded: initializeExcluded,
  }),
  symfony_uid: section(
    "How Symfony's UUIDs and ULIDs are written.",
    {
      default_format: scalar('The notation.', { choices: ['canonical', 'base32', 'base58', 'rfc4122'] }),
      cdata,
    },
    { since: 4 },
  ),
  doctrine_proxy: scalar('Loads Doctrine proxies.', { until: 0, replacedBy: 'subscribers.doctrine_proxy' }),
  object_based: scalar('Lets objects serialize themselves.', { until: 0 }),
  form_error: scalar('Serializes form errors.', { until: 0 }),
  constraint_violation: scalar('Serializes constraint violations.', { until: 0 }),
});

const metadata = section('Where mappings are found, and how they are completed.', {
  directories: section(
    'Directories of YAML and XML mappings, each under a name of your choice.',
    {
      name: scalar('The name of this item, when it stands in a list.'),
      path: scalar('The directory. It may start with `%kernel.project_dir%` or `@SomeBundle`.'),
      namespace_prefix: scalar('The part of the class names that the file names leave out.'),
    },
    { shape: 'named-sections', singular: 'directory' },
  ),
  auto_detection: boolean(
    "Whether to use each bundle's `Resources/config/serializer` or `config/serializer`.",
  ),
  infer_types_from_doctrine_metadata: boolean(
    "Whether a property without a type takes that of Doctrine's mapping.",
  ),
  infer_types_from_doc_block: boolean('Whether a property without a type takes that of its `@var`.', {
    since: 3,
  }),
  include_interfaces: boolean('Whether the mappings of interfaces apply to their classes.', { since: 3 }),
  cache: scalar('`file`, `none`, or the id of a cache service.'),
  debug: boolean('Whether cached metadata is refreshed when its source changes.'),
  file_cache: section('Settings of the `file` cache.', { dir: scalar('Its directory.') }),
  warmup: section(
    'Loads metadata while the cache is warmed.',
    {
      paths: section('Where to look for classes.', {
        included: list('Directories to search.'),
        excluded: list('Directories to leave out.'),
      }),
    },
    { since: 2 },
  ),
});

const xmlOutput = {
  version: scalar('The version in the XML declaration.'),
  encoding: scalar('The encoding of the document.'),
  format_output: boolean('Whether to indent. Since 3.0 the output is indented even when this is false.'),
  default_root_name: scalar('The root element of a class that names none, instead of `result`.'),
  default_root_ns: scalar('The namespace of that root element.'),
};

const xmlInput = {
  doctype_whitelist: list('The document types that a payload may declare.', {
    singular: 'whitelisted_doctype',
  }),
  external_entities: boolean('Whether to load external entities, which is unsafe for foreign payloads.'),
  options: flags('`LIBXML_*` options for the parser.'),
};

const jsonOutput = {
  options: flags('`JSON_*` options for `json_encode()`.'),
  depth: scalar('The deepest nesting that is written.'),
};

const visitors = section('Settings of each format.', {
  json_serialization: section('How JSON is written.', jsonOutput, { since: 3 }),
  json_deserialization: section(
    'How JSON is read.',
    {
      options: flags('`JSON_*` options for `json_decode()`.'),
      strict: boolean('Whether a value of the wrong type throws instead of being cast.'),
    },
    { since: 3 },
  ),
  xml_serialization: section('How XML is written.', xmlOutput, { since: 3 }),
  xml_deserialization: section('How XML is read.', xmlInput, { since: 3 }),
  json: section('How JSON is written.', jsonOutput, { until: 2, replacedBy: 'json_serialization' }),
  xml: section(
    'How XML is written and read.',
    { ...xmlOutput, ...xmlInput },
    { until: 2, replacedBy: 'xml_serialization' },
  ),
});

const context = {
  id: scalar('A service that creates the context, instead of the other keys.'),
  groups: list('The groups that apply.', { singular: 'group' }),
  version: scalar('The version that `Since` and `Until` are compared with.'),
  serialize_null: scalar('Whether null values are written.'),
  enable_max_depth_checks: scalar('Whether `MaxDepth` takes effect.'),
  attributes: list('Values that handlers and expressions can read from the context.', {
    singular: 'attribute',
  }),
};

const instanceKeys = {
  metadata,
  property_naming: section("How a property's name becomes a key when it has no `SerializedName`.", {
    id: scalar('A naming service, such as `jms_serializer.identical_property_naming_strategy`.'),
    separator: scalar('What joins the words of a camel-case name.'),
    lower_case: boolean('Whether the key is in lower case; otherwise each word starts with a capital.'),
    enable_cache: boolean('Whether translated names are cached.', { until: 2 }),
  }),
  enum_support: scalar("Whether PHP's enums and the type `enum` are supported.", { since: 5 }),
  default_value_property_reader_support: scalar(
    'Whether an absent key gives a promoted property its default.',
    { since: 5 },
  ),
  handlers,
  visitors,
  default_context: section('The context of a call that passes none.', {
    serialization: section('When serializing.', context),
    deserialization: section('When deserializing.', context),
  }),
  expression_evaluator: section('What evaluates expressions.', { id: scalar('The id of the service.') }),
  subscribers: section('Settings of the built-in event subscribers.', {
    doctrine_proxy: section("How Doctrine's proxies are handled.", {
      initialize_excluded: initializeExcluded,
      initialize_virtual_types: boolean(
        'Whether to load a proxy that a handler serializes under a type of its own.',
      ),
    }),
  }),
  object_constructors: section('How objects are created when deserializing.', {
    doctrine: section('Loads an entity by the id in the payload.', {
      enabled: boolean('Whether entities are loaded.', { since: 3 }),
      fallback_strategy: scalar('What happens when there is no such entity.', {
        choices: ['null', 'exception', 'fallback'],
      }),
    }),
  }),
};

/** Everything below `jms_serializer`, in every version of the bundle. */
export const bundleKeys = section('The configuration of JMSSerializerBundle.', {
  ...instanceKeys,
  instances: section(
    'Further serializers, each under a name of your choice.',
    {
      name: scalar('The name of this instance, when it stands in a list.'),
      inherit: boolean("Whether it starts from the default serializer's configuration."),
      ...instanceKeys,
    },
    { shape: 'named-sections', since: 5 },
  ),
  profiler: scalar("Whether Symfony's profiler shows the serializer's work.", { since: 4 }),
  twig_enabled: scalar('The instance that Twig uses.', { since: 4 }),
  enable_short_alias: boolean('Whether the service is also called `serializer`.', { until: 1 }),
});

/** Whether any version of the bundle that the project may run has the key. */
export function isKeyAvailable(project: Project, { since = 0, until = Infinity }: BundleKey): boolean {
  const versions = versionsOf(project, BUNDLE);
  return !versions || (since <= versions.highest.major && versions.lowest.major <= until);
}
