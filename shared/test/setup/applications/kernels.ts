/** Symfony applications: the configuration of the framework, the bundle, FOSRestBundle and Doctrine. */
import { stringify } from 'yaml';
import type { Random } from '../../generated/random';
import { bundlesFile, php } from '../fixtures';

export interface KernelChoices {
  readonly symfony: '6.4' | '7.4';
  readonly hasAnnotations: boolean;
  readonly hasDoctrine: boolean;
  readonly hasFosRest: boolean;
}

const withoutAbsent = (value: object) => JSON.parse(JSON.stringify(value));

function context(random: Random) {
  return {
    serialize_null: random.maybe(60, () => random.chance(70)),
    groups: random.maybe(30, () => random.some(['Default', 'admin'], 1, 2)),
    version: random.maybe(30, () => random.pick(['1.0', '2.1'])),
  };
}

function bundleOptions(random: Random) {
  return {
    enum_support: random.maybe(50, () => random.chance(85)),
    default_value_property_reader_support: random.maybe(25, () => true),
    property_naming: random.maybe(25, () =>
      random.pick([{ separator: '-' }, { id: 'jms_serializer.identical_property_naming_strategy' }]),
    ),
    handlers: random.maybe(25, () => ({ datetime: { default_format: random.pick(['Y-m-d', 'U']) } })),
    visitors: random.maybe(25, () => ({ json_serialization: { options: ['JSON_UNESCAPED_UNICODE'] } })),
    default_context: random.maybe(30, () => ({ serialization: context(random) })),
    object_constructors: random.maybe(20, () => ({
      doctrine: random.pick([{ enabled: false }, { fallback_strategy: 'fallback' }]),
    })),
    metadata: random.maybe(50, () => ({
      infer_types_from_doc_block: random.maybe(40, () => true),
      infer_types_from_doctrine_metadata: random.maybe(20, () => false),
      directories: random.maybe(60, () => ({
        app: { namespace_prefix: 'App', path: '%kernel.project_dir%/maps' },
      })),
    })),
  };
}

function services(random: Random, { hasAnnotations }: KernelChoices) {
  const tagged = (name: string, tag: string) => ({
    [`App\\${name}`]: random.chance(70) ? { tags: [`jms_serializer.${tag}`] } : null,
  });
  const subscribers = random.chance(50)
    ? {
        _defaults: { autoconfigure: random.chance(85) },
        'App\\': {
          resource: '../src/{PenceHandler,DayHandler,Stamper}.php',
          exclude: random.maybe(20, () => ['../src/Stamper.php']),
        },
      }
    : { ...tagged('PenceHandler', 'subscribing_handler'), ...tagged('Stamper', 'event_subscriber') };
  return {
    ...subscribers,
    annotation_reader: random.maybe(hasAnnotations ? 20 : 0, () => ({
      class: 'Doctrine\\Common\\Annotations\\AnnotationReader',
    })),
    'jms_serializer.object_constructor': random.maybe(15, () => ({ class: 'App\\LockerMaker' })),
  };
}

function framework(random: Random, { symfony, hasAnnotations }: KernelChoices) {
  const mayEnable = symfony === '6.4' && hasAnnotations;
  return {
    secret: 'example',
    annotations: random.maybe(50, () =>
      random.pick([false, { enabled: false }, ...(mayEnable ? [true, { cache: 'none' }] : [])]),
    ),
    form: false,
    translator: false,
    validation: false,
    property_info: false,
  };
}

function doctrine(random: Random) {
  const prefix = random.chance(90) ? 'App' : 'App\\Entity';
  const mappings = { App: { type: 'attribute', is_bundle: false, dir: '%kernel.project_dir%/src', prefix } };
  const manager = { mappings, report_fields_where_declared: random.maybe(40, () => true) };
  return {
    dbal: { driver: 'pdo_sqlite', memory: true },
    orm: {
      enable_lazy_ghost_objects: true,
      ...(random.chance(75) ? manager : { entity_managers: { default: manager } }),
    },
  };
}

function phpLiteral(value: unknown): string {
  if (typeof value === 'string') return `'${value.replaceAll('\\', '\\\\')}'`;
  if (typeof value !== 'object') return String(value);
  const key = (name: string) => (Array.isArray(value) ? '' : `'${name}' => `);
  return `[${Object.entries(value)
    .map(([name, item]) => key(name) + phpLiteral(item))
    .join(', ')}]`;
}

/** One extension's options in a file of any spelling, for production or for another environment. */
function packageFile(random: Random, extension: string, given: object, environment?: string) {
  const options = withoutAbsent(given);
  const stem = `config/packages/${environment ? `${environment}/` : ''}${extension}`;
  if (environment && random.chance(50))
    return {
      [`config/packages/${extension}_${environment}.yaml`]: stringify({
        [`when@${environment}`]: { [extension]: options },
      }),
    };
  if (random.chance(75)) return { [`${stem}.yaml`]: stringify({ [extension]: options }) };
  const parameter =
    'Symfony\\Component\\DependencyInjection\\Loader\\Configurator\\ContainerConfigurator $container';
  return {
    [`${stem}.php`]: php(
      `return static function (${parameter}) {\n  $container->extension('${extension}', ${phpLiteral(options)});\n};`,
    ),
  };
}

export function kernelFiles(random: Random, choices: KernelChoices): Record<string, string> {
  const layered = (extension: string, options: () => object) => ({
    ...packageFile(random, extension, options()),
    ...random.maybe(30, () => packageFile(random, extension, options(), random.pick(['prod', 'dev']))),
  });
  const { hasDoctrine, hasFosRest } = choices;
  return {
    'config/bundles.php': bundlesFile(
      ...(hasDoctrine ? ['Doctrine\\Bundle\\DoctrineBundle\\DoctrineBundle'] : []),
      ...(hasFosRest ? ['FOS\\RestBundle\\FOSRestBundle'] : []),
    ),
    'config/routes.yaml': '',
    'config/services.yaml': stringify({ services: withoutAbsent(services(random, choices)) }),
    'src/Kernel.php': php(`namespace App;
class Kernel extends \\Symfony\\Component\\HttpKernel\\Kernel {
  use \\Symfony\\Bundle\\FrameworkBundle\\Kernel\\MicroKernelTrait;
}`),
    ...packageFile(random, 'framework', framework(random, choices)),
    ...layered('jms_serializer', () => bundleOptions(random)),
    ...(hasFosRest && layered('fos_rest', () => ({ serializer: random.maybe(85, () => context(random)) }))),
    ...(hasDoctrine && packageFile(random, 'doctrine', doctrine(random))),
  };
}
