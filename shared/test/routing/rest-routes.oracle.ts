import { join } from 'node:path';
import { recorded, runPhp } from '../support/oracle';

const APPLICATION = join(__dirname, '../../../test-fixtures/endpoints/rest-routes');
const BUNDLE = 'HandcraftedInTheAlps\\RestRoutingBundle';

describe('routes of the type rest', () => {
  it('are recorded from RestRoutingBundle, where JMS_LENS_EXTRA_AUTOLOAD has it and FOSRestBundle', function () {
    if (!runPhp(`return class_exists('${BUNDLE}\\RestRoutingBundle');`)) this.skip();
    const script = `
      use ${BUNDLE}\\Routing\\Loader\\Reader;
      $annotations = new Doctrine\\Common\\Annotations\\AnnotationReader();
      $actions = new Reader\\RestActionReader($annotations, new FOS\\RestBundle\\Request\\ParamReader($annotations), new ${BUNDLE}\\Inflector\\DoctrineInflector(), true);
      foreach (glob("$input/src/*.php") as $file) {
        require $file;
        $class = new ReflectionClass('App\\\\' . basename($file, '.php'));
        foreach ((new Reader\\RestControllerReader($actions, $annotations))->read($class)->all() as $name => $route)
          $routes[$name] = implode('|', $route->getMethods()) . " {$route->getPath()} {$class->name}::{$route->getDefault('_controller')}";
      }
      return $routes;`;
    recorded(join(APPLICATION, 'recorded.json'), () => runPhp(script, APPLICATION));
  });
});
