import assert from 'node:assert/strict';
import { recorded, runPhp } from '../support/oracle';
import { answerTo } from './generate';
import { generatedUrls, RECORDED } from './generated-urls';

const GENERATE = String.raw`
use Symfony\Component\Routing;
return array_map(function ($case) {
    ['route' => $written, 'router' => $router] = $case;
    $route = (new Routing\Route($written['path']))->addDefaults($written['defaults'])
        ->addRequirements($written['requirements'])->setOption('utf8', $written['utf8'] ?? null)
        ->setSchemes($written['schemes'] ?? [])->setHost($written['host'] ?? '');
    $routes = new Routing\RouteCollection();
    $routes->add('r', $route);
    $generator = new Routing\Generator\UrlGenerator($routes, Routing\RequestContext::fromUri($router['default_uri'] ?? ''));
    $generator->setStrictRequirements($router['strict_requirements']);
    try {
        return @$generator->generate('r', $case['parameters'], $case['absolute'] ? 0 : 1);
    } catch (Throwable $error) {
        return get_class($error) . ': ' . $error->getMessage();
    }
}, $input);`;

describe("URLs beside Symfony's generator", () => {
  it('are equal on generated routes and parameters', async () => {
    const cases = generatedUrls(1000);
    const expected = runPhp(GENERATE, cases);
    for (const [index, each] of cases.entries())
      assert.equal(await answerTo(each), expected[index], JSON.stringify(each));
  });

  it('are recorded', () => {
    recorded(RECORDED, () => runPhp(GENERATE, generatedUrls(300)));
  });
});
