import { recorded, runPhp } from '../support/oracle';
import { withDirectories } from '../support/oracle-project';
import { layouts, RECORDED } from './layouts';

const LOAD = String.raw`
use Symfony\Component\Config;
use Symfony\Component\Routing\Loader;
spl_autoload_register(function ($class) use ($input) {
    foreach ($input as $directory) foreach (glob("$directory/src/{*,*/*}/" . basename(strtr($class, '\\', '/')) . '.php', GLOB_BRACE) as $file) require_once $file;
});
return array_map(function ($directory) {
    $locator = new Config\FileLocator();
    $classes = new Symfony\Bundle\FrameworkBundle\Routing\AnnotatedRouteControllerLoader(new Doctrine\Common\Annotations\AnnotationReader(), 'prod');
    $loader = new Config\Loader\DelegatingLoader(new Config\Loader\LoaderResolver([
        new Loader\XmlFileLoader($locator, 'prod'), new Loader\YamlFileLoader($locator, 'prod'), new Loader\PhpFileLoader($locator, 'prod'),
        new Loader\GlobFileLoader($locator, 'prod'), new Loader\DirectoryLoader($locator, 'prod'),
        new Loader\AnnotationDirectoryLoader($locator, $classes), new Loader\AnnotationFileLoader($locator, $classes),
    ]));
    $collection = $loader->load("$directory/config/routes.yaml");
    $routes = array_map(fn ($alias) => 'alias of ' . $alias->getId(), $collection->getAliases());
    foreach ($collection as $name => $route) {
        $routes[$name] = array_filter([
            'path' => $route->getPath(),
            'host' => $route->getHost(),
            'schemes' => $route->getSchemes(),
            'methods' => $route->getMethods(),
            'canonicalName' => $route->getDefault('_canonical_route'),
            'defaults' => array_diff_key($route->getDefaults(), ['_controller' => 0, '_canonical_route' => 0]),
            'requirements' => array_diff_key($route->getRequirements(), ['_locale' => 0]),
        ]);
    }
    return $routes;
}, $input);`;

describe("Symfony's route loaders", () => {
  it('give the recorded routes', () => {
    recorded(RECORDED, () =>
      withDirectories(Object.values(layouts), (directories) =>
        runPhp(
          LOAD,
          Object.fromEntries(Object.keys(layouts).map((title, index) => [title, directories[index]])),
        ),
      ),
    );
  });
});
