/** Small projects for the suites of this folder. */

export const php = (body: string) => `<?php\n${body}\n`;

export const manifest = (require: Record<string, string>, more = {}) =>
  JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } }, require, ...more });

export const USER = php(`namespace App\\Model;
class User {
  public string $firstName = 'Ada';
  public string $pin = '1234';
  public ?string $site = 'https://a.example/é';
  public ?string $nickname = null;
  public float $score = 1.0;
  public ?\\DateTime $seenAt = null;
}`);

export const HIDES_PIN = 'App\\Model\\User:\n  properties:\n    pin: { exclude: true }\n';

export const HIDES_PIN_XML =
  '<serializer><class name="App\\Model\\User"><property name="pin" exclude="true"/></class></serializer>';

export const bundlesFile = (...more: string[]) =>
  php(
    `return [${[
      'Symfony\\Bundle\\FrameworkBundle\\FrameworkBundle',
      'JMS\\SerializerBundle\\JMSSerializerBundle',
      ...more,
    ]
      .map((name) => `${name}::class => ['all' => true]`)
      .join(', ')}];`,
  );

/** A Symfony application with the bundle and one class. */
export const application = (files: Record<string, string>, bundleVersion = '^5.5') => ({
  'composer.json': manifest({ 'jms/serializer-bundle': bundleVersion, 'symfony/framework-bundle': '^5.4' }),
  'config/bundles.php': bundlesFile(),
  'src/Model/User.php': USER,
  ...files,
});

export const configured = (yaml: string, files = {}, bundleVersion?: string) =>
  application(
    { 'config/packages/jms_serializer.yaml': `jms_serializer:\n  ${yaml}\n`, ...files },
    bundleVersion,
  );

export const directory = (path: string, prefix = 'App\\Model') =>
  `metadata: { directories: { app: { namespace_prefix: '${prefix}', path: '${path}' } } }`;

export const handler = (entries: string, members = '', name = 'MoneyHandler') =>
  php(`namespace App;
use JMS\\Serializer\\GraphNavigatorInterface as Navigator;
use JMS\\Serializer\\Handler\\SubscribingHandlerInterface;
class ${name} implements SubscribingHandlerInterface {
  public static function getSubscribingMethods(): array { return [${entries}]; }
  ${members}
}`);

export const subscriber = (entries: string, members = '') =>
  php(`namespace App;
use JMS\\Serializer\\EventDispatcher\\{Events, EventSubscriberInterface};
class Subscriber implements EventSubscriberInterface {
  public static function getSubscribedEvents(): array { return [${entries}]; }
  ${members}
}`);

export const factory = (body: string, members = '') =>
  php(`namespace App;
use JMS\\Serializer\\{Handler, Naming, SerializationContext, SerializerBuilder, Visitor\\Factory as Visitors};
class Factory {
  public function create($given = null) { ${body} }
  ${members}
}`);
