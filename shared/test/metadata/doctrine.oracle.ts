import { join } from 'node:path';
import { recorded, runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { doctrineFiles, entities } from './doctrine-cases';

/** Stacks the drivers as the bundle does. The connection is never opened. */
const SCRIPT = String.raw`
use Doctrine\ORM; use Doctrine\ORM\Mapping\Driver as Mapping; use JMS\Serializer\Metadata\Driver;
[$root, $entities] = $input;
foreach (glob("$root/src/*.php") as $file) require $file;
$locator = fn ($extension) => new Doctrine\Persistence\Mapping\Driver\DefaultFileLocator("$root/config/doctrine", $extension);
$chain = new Doctrine\Persistence\Mapping\Driver\MappingDriverChain();
$chain->addDriver(new Mapping\AttributeDriver([]), 'App\Ship');
$chain->addDriver(new Mapping\AnnotationDriver(new Doctrine\Common\Annotations\AnnotationReader()), 'App\Port');
$chain->addDriver(new Mapping\XmlDriver($locator('.orm.xml')), 'App\Dock');
$chain->addDriver(new Mapping\YamlDriver($locator('.orm.yml')), 'App\Buoy');
$config = ORM\ORMSetup::createConfiguration(true);
$config->setMetadataDriverImpl($chain);
$connection = Doctrine\DBAL\DriverManager::getConnection(['driver' => 'pdo_mysql', 'serverVersion' => '8.0.0']);
$registry = new class(new ORM\EntityManager($connection, $config)) extends Doctrine\Persistence\AbstractManagerRegistry {
    public function __construct(private object $manager) { parent::__construct('ORM', [], ['default' => 'default'], '', 'default', Doctrine\Persistence\Proxy::class); }
    protected function getService(string $name): object { return $this->manager; }
    protected function resetService(string $name): void {}
};
$plain = new Driver\NullDriver(new JMS\Serializer\Naming\IdenticalPropertyNamingStrategy());
$driver = new Driver\TypedPropertiesDriver(new Driver\DoctrineTypeDriver($plain, $registry));
return array_combine($entities, array_map(
    fn ($class) => array_map(fn ($property) => $property->type, $driver->loadMetadataForClass(new ReflectionClass($class))->propertyMetadata),
    $entities,
));`;

describe("types from Doctrine's mappings on the real libraries", () => {
  it('are the recorded ones', () => {
    recorded(join(__dirname, 'doctrine.recorded.json'), () =>
      withDirectories([doctrineFiles], ([root]) => runPhp(SCRIPT, [root, entities])),
    );
  });
});
