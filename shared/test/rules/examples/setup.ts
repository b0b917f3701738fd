import { lines, type Project, r } from '../case';
import { inFile, inMethod, mappingFile, type Stage } from './stage';

const BUNDLE = r`JMS\SerializerBundle\JMSSerializerBundle`;

/** A Symfony application with the example as one of its files. */
const inApplication =
  (path: string, more: Project = {}, wrap = (example: string) => example): Stage =>
  (example) => ({
    ...more,
    require: { 'jms/serializer-bundle': '^5.5', 'symfony/framework-bundle': '^6.4', ...more.require },
    files: {
      'config/bundles.php': `<?php return [${BUNDLE}::class => ['all' => true]];`,
      'config/packages/jms_serializer.yaml': 'jms_serializer: ~',
      'config/serializer/.gitkeep': '',
      [path]: wrap(example),
    },
  });

const configuring = (more?: Project, wrap?: (example: string) => string) =>
  inApplication('config/packages/jms_serializer.yaml', more, wrap);

const tagging = inApplication(
  'config/services.yaml',
  {
    classes: {
      Dates: lines`
        class Dates implements \JMS\Serializer\Handler\SubscribingHandlerInterface {
            static function getSubscribingMethods() { return []; }
            function write() {}
        }
      `,
    },
  },
  (example) => `services:\n  App\\Dates:\n${example.replace(/^/gm, '    ')}`,
);

const subscribing =
  (contract: string, method: string): Stage =>
  (example) =>
    inFile(
      lines`
        use JMS\Serializer\GraphNavigatorInterface;
        class A implements ${contract} {
            static function ${method}() {
                return [
                    ${example}
                ];
            }
            function write() {}
            function convert() {}
            function trim() {}
            function addLinks() {}
        }
      `,
      { classes: { Money: 'class Money {}' } },
    );

const handling = subscribing(r`\JMS\Serializer\Handler\SubscribingHandlerInterface`, 'getSubscribingMethods');

export const stages: Record<string, Stage> = {
  'enum-support-off': configuring({
    php: r`#[JMS\Type('enum<App\Tide>')] public $v;`,
    classes: { Tide: 'enum Tide { case Ebb; }' },
  }),
  'mapping-not-loaded': mappingFile({
    files: { 'src/Shop/Till.php': r`<?php namespace App\Shop; class Till {}` },
  }),
  'mapping-wrong-class': mappingFile({ classes: { Starter: 'class Starter {}' } }),
  'mapping-missing-class': mappingFile({ classes: { Customer: 'class Customer {}' } }),
  'handler-missing-method': handling,
  'invalid-registration': handling,
  'invalid-service-tag': tagging,
  'handler-for-primitive': handling,
  'handler-never-called': handling,
  'handler-outranked': tagging,
  'listener-never-called': subscribing(
    r`\JMS\Serializer\EventDispatcher\EventSubscriberInterface`,
    'getSubscribedEvents',
  ),
  'builder-missing-directory': (example) => {
    const { files } = inMethod('')(
      `$builder = SerializerBuilder::create();\n${example}\nreturn $builder->build();`,
    );
    return { files: { ...files, 'config/serializer/.gitkeep': '' } };
  },
  'bundle-syntax': configuring(
    {},
    (example) => lines`
      jms_serializer:
        metadata:
          directories:
            app:
              namespace_prefix: App
              ${example}
    `,
  ),
  'bundle-unknown-key': configuring(),
  'bundle-invalid-value': configuring(),
  'bundle-missing-directory': configuring(),
  'bundle-ignored-parameter': configuring(),
  'composer-file': (example) => ({ files: { 'composer.json': example } }),
};
