import { join } from 'node:path';
import { recorded, runPhp } from '../support/oracle';

const APPLICATION = join(__dirname, '../../../test-fixtures/endpoints/rest-routes');
const BUNDLE = 'HandcraftedInTheAlps\\RestRoutingBundle';

describe('routes of the type rest', () => {
  it('are recorded from RestRoutingBundle, where JMS_LENS_EXTRA_AUTOLOAD has it and FOSRestBundle', function () {
    if (!runPhp(`return class_exists('${BUNDLE}\\RestRoutingBundle');`)) this.skip();
    const script = `
      use ${BUNDLE}\\Routing\\Loader;
      use ${BUNDLE}\\Routing\\Loader\\Reader;
      $annotations = new Doctrine\\Common\\Annotations\\AnnotationReader();
      $actions = new Reader\\RestActionReader($annotations, new FOS\\RestBundle\\Request\\ParamReader($annotations), new ${BUNDLE}\\Inflector\\DoctrineInflector(), true);
      foreach (glob("$input/src/*.php") as $file) require $file;
      $locator = new Symfony\\Component\\Config\\FileLocator("$input/config");
      $files = new Loader\\RestYamlCollectionLoader($locator, new Loader\\RestRouteProcessor());
      $container = new Symfony\\Component\\DependencyInjection\\Container();
      $controllers = new Loader\\RestRouteLoader($container, $locator, new Reader\\RestControllerReader($actions, $annotations));
      new Symfony\\Component\\Config\\Loader\\LoaderResolver([$files, $controllers]);
      foreach ($files->load('routes.yaml')->all() as $name => $route)
        $routes[$name] = implode('|', $route->getMethods()) . " {$route->getPath()} {$route->getDefault('_controller')}";
      return $routes;`;
    recorded(join(APPLICATION, 'recorded.json'), () => runPhp(script, APPLICATION));
  });
});
