/** A Symfony application that boots, on the packages of `test-fixtures/symfony-VERSION`. */
import { join } from 'node:path';

export const noteClass = (onMood: string) => String.raw`<?php
namespace App\Entity;
use Doctrine\ORM\Mapping as ORM;
use JMS\Serializer\Annotation as JMS;

#[ORM\Entity]
#[JMS\VirtualProperty(name: 'stamp', exp: "service('stamps').next()")]
class Note {
  #[ORM\Id, ORM\Column, JMS\Groups(['Default', 'list'])] public int $id;
  #[ORM\Column] public string $bodyText;
  #[JMS\Groups(['Default', 'list'])] ${onMood} public ?string $mood = null;
  #[JMS\Exclude(if: "!is_granted('ROLE_ADMIN')")] public string $secret = 's';
  #[ORM\ManyToOne(inversedBy: 'replies'), JMS\Exclude] public ?Note $parent;
  #[ORM\OneToMany(targetEntity: Note::class, mappedBy: 'parent'), JMS\Exclude] public \Doctrine\Common\Collections\Collection $replies;
}`;

const KERNEL = String.raw`<?php
namespace App;
class Kernel extends \Symfony\Component\HttpKernel\Kernel {
  use \Symfony\Bundle\FrameworkBundle\Kernel\MicroKernelTrait;

  public function boot(): void {
    if ('broken' === $this->environment) throw new \RuntimeException('not today');
    if ('dead' === $this->environment) exit(1);
    parent::boot();
  }
}`;

const STAMPS = String.raw`<?php
namespace App;
class Stamps {
  public function __construct(private string $environment, private object $requests) {}
  public function next(): string { return "$this->environment at " . $this->requests->getCurrentRequest()->getHost(); }
}`;

const SAVER = String.raw`<?php
namespace App;
class Saver {
  public function __construct(private object $manager) {}
  public function save($event): void {
    if ('flush me' === $event->getObject()->bodyText) $this->manager->flush();
  }
}`;

const SERVICES = String.raw`
services:
  stamps: { class: App\Stamps, public: true, arguments: ['%kernel.environment%', '@request_stack'] }
  App\Saver:
    arguments: ['@doctrine.orm.entity_manager']
    tags: [{ name: jms_serializer.event_listener, event: serializer.post_deserialize, method: save }]
  tokens: { class: Symfony\Component\Security\Core\Authentication\Token\Storage\TokenStorage }
  roles: { class: Symfony\Component\Security\Core\Authorization\Voter\RoleVoter }
  decisions: { class: Symfony\Component\Security\Core\Authorization\AccessDecisionManager, arguments: [['@roles']] }
  security.authorization_checker:
    class: Symfony\Component\Security\Core\Authorization\AuthorizationChecker
    arguments: ['@tokens', '@decisions']
`;

const PACKAGES = String.raw`
framework: { secret: s, form: false, validation: false, translator: false }
doctrine:
  dbal: { driver: pdo_sqlite, path: '%kernel.project_dir%/notes.sqlite' }
  orm:
    auto_generate_proxy_classes: true
    mappings: { App: { type: attribute, dir: '%kernel.project_dir%/src/Entity', prefix: App\Entity } }
jms_serializer:
  property_naming: jms_serializer.identical_property_naming_strategy
  visitors: { json_serialization: { options: [JSON_UNESCAPED_SLASHES] } }
  default_context: { serialization: { serialize_null: true } }
`;

export const SEED = String.raw`<?php
$database = new PDO('sqlite:notes.sqlite');
$database->exec("CREATE TABLE Note (id INTEGER PRIMARY KEY, bodyText TEXT, parent_id INTEGER);
  INSERT INTO Note VALUES (1, 'stored', 2), (2, 'earlier', NULL)");`;

export function application(version: string): Record<string, string> {
  const autoloader = join(__dirname, `../../../test-fixtures/symfony-${version}/vendor/autoload.php`);
  return {
    'composer.json': JSON.stringify({
      autoload: { 'psr-4': { 'App\\': 'src/' } },
      require: {
        'jms/serializer-bundle': '^5.5',
        'doctrine/doctrine-bundle': '^2.13',
        'doctrine/orm': '*',
        'symfony/framework-bundle': `^${version}`,
      },
    }),
    'vendor/autoload.php': String.raw`<?php
      (require ${JSON.stringify(autoloader.replaceAll('\\', '/'))})->addPsr4('App\\', dirname(__DIR__) . '/src');`,
    'config/bootstrap.php': "<?php $_SERVER['APP_ENV'] ??= 'prod';",
    'config/bundles.php': String.raw`<?php return [
      Symfony\Bundle\FrameworkBundle\FrameworkBundle::class => ['all' => true],
      Doctrine\Bundle\DoctrineBundle\DoctrineBundle::class => ['all' => true],
      JMS\SerializerBundle\JMSSerializerBundle::class => ['all' => true],
    ];`,
    'config/packages/all.yaml': PACKAGES,
    'config/services.yaml': SERVICES,
    'src/Kernel.php': KERNEL,
    'src/Stamps.php': STAMPS,
    'src/Saver.php': SAVER,
    'src/Entity/Note.php': noteClass(''),
  };
}
