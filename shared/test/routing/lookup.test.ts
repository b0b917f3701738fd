import assert from 'node:assert/strict';
import { derived } from '../../src/incremental/derived';
import { lookUpRoute } from '../../src/integrations/routing/checking';
import { routesOf } from '../../src/integrations/routing/routes';
import { application, manifest } from './application';

const r = String.raw;
const main = (yaml) => ({ 'config/routes.yaml': yaml });
const controller = (code, use = r`Symfony\Component\Routing\Annotation\Route`) => ({
  ...main('c: { resource: { path: ../src/Controller/, namespace: App\\Controller }, type: attribute }'),
  'src/Controller/C.php': `<?php namespace App\\Controller; use ${use};\n${code}`,
});
const kernel = (body, type = 'RoutingConfigurator') => ({
  ...main('a: { path: /a }'),
  'src/Kernel.php': `<?php namespace App; class Kernel { use MicroKernelTrait; function configureRoutes(${type} $routes) { ${body} } }`,
});
const bundle = {
  'config/bundles.php': r`<?php return [App\Shop\ShopBundle::class => ['all' => true]];`,
  'src/Shop/ShopBundle.php': r`<?php namespace App\Shop; class ShopBundle extends \Symfony\Component\HttpKernel\Bundle\Bundle {}`,
  'src/Shop/Resources/config/routing.yml': 'cart: { path: /cart }',
};

/** Files, and what is known of some names. */
const cases: Record<string, [object, Record<string, string>]> = {
  'a library': [{}, { a: 'unknown' }],
  'a custom loader': [main('a: { path: /a }\nb: { resource: ., type: rest }'), { a: 'found', z: 'unknown' }],
  'a custom loader under a name prefix': [
    main('b: { resource: x, type: service, name_prefix: b_ }'),
    { b_z: 'unknown', z: 'missing' },
  ],
  'a package that is not installed': [main(`b: { resource: '@ShopBundle/routes.yml' }`), { z: 'unknown' }],
  'a glob in a package that is not installed': [
    main(`b: { resource: '../vendor/acme/shop/routes/*.yaml' }`),
    { z: 'unknown' },
  ],
  'a glob in an optional directory of the configuration': [
    main(`b: { resource: 'routes/local/*.yaml' }`),
    { z: 'missing' },
  ],
  'well-known imports': [
    {
      'config/routes/dev/web_profiler.yaml': `p: { resource: '@WebProfilerBundle/Resources/config/routing/profiler.xml' }`,
      'config/routes/framework.yaml': `when@dev: { e: { resource: '@FrameworkBundle/Resources/config/routing/errors.xml' } }`,
      'config/routes/security.yaml': 'l: { resource: security.route_loader.logout, type: service }',
    },
    { _profiler_home: 'unknown', _preview_error: 'unknown', _logout_main: 'unknown', z: 'missing' },
  ],
  'a route of another environment': [main('when@test: { a: { path: /a } }'), { a: 'found' }],
  'a broken file': [main('a: { path: /a }\nb: [\n'), { z: 'unknown' }],
  'a glob with too many wildcards': [main(`a: { resource: '*a*a*a*a*a*.yaml' }`), { z: 'unknown' }],
  'a circle of imports': [main('a: { resource: routes.yaml }'), { z: 'unknown' }],
  'imports that multiply': [
    Object.fromEntries(
      ['routes', ...'abcdefghijklmnopqrst'].map((name, index, names) => [
        `config/${name}.yaml`,
        index < 20
          ? [1, 2, 3].map((key) => `i${key}: { resource: ${names[index + 1]}.yaml }`).join('\n')
          : '',
      ]),
    ),
    { z: 'unknown' },
  ],
  'a circle of aliases': [
    main('a: { alias: b }\nb: { alias: a }\nc: { alias: z }'),
    { a: 'unknown', c: 'missing' },
  ],
  'a loop in PHP': [
    { 'config/routes.php': `<?php return function ($r) { foreach (all() as $n) $r->add($n, '/'); };` },
    { z: 'unknown' },
  ],
  'a RouteCollection in PHP': [
    { 'config/routes.php': '<?php $c = new RouteCollection(); return $c;' },
    { z: 'unknown' },
  ],
  "a package's router": [
    { ...main('a: { path: /a }'), 'composer.json': manifest({ 'sulu/sulu': '^2' }) },
    { z: 'unknown' },
  ],
  'a router of its own': [
    {
      ...main('a: { path: /a }'),
      'src/R.php': r`<?php class R implements \Symfony\Component\Routing\RouterInterface { function generate() {} }`,
    },
    { z: 'unknown' },
  ],
  'the older layout, with a bundle': [
    {
      ...bundle,
      'app/AppKernel.php': '<?php',
      'app/config/config.yml': `framework: { router: { resource: '%kernel.root_dir%/config/main.yml' } }`,
      'app/config/main.yml': `shop: { resource: '@ShopBundle/Resources/config/routing.yml' }`,
    },
    { cart: 'found', z: 'missing' },
  ],
  "Flex's kernel": [
    kernel(
      `$dir = $this->getProjectDir().'/config'; $routes->import($dir.'/{routes}'.self::EXTS, '/', 'glob');`,
      'RouteCollectionBuilder',
    ),
    { a: 'found', z: 'missing' },
  ],
  "Flex's kernel, which asks whether the files exist": [
    kernel(
      r`$routes->import('../config/{routes}/'.$this->environment.'/*.yaml');
      if (is_dir($this->getConfigDir().'/routes/')) { $routes->import($this->getConfigDir().'/routes/*.yaml', '/', 'glob'); }
      if (is_file(\dirname(__DIR__).'/config/routes.yaml')) { $routes->import('../config/routes.yaml'); }
      elseif (is_file($path = \dirname(__DIR__).'/config/routes.php')) { (require $path)($routes->withPath($path), $this); }`,
    ),
    { a: 'found', z: 'missing' },
  ],
  "Flex's kernel, with a directory that it computes": [
    kernel(
      `$dir = preg_replace('{/config$}', '/{config}', $this->getConfigDir());
      $routes->import($dir.'/{routes}/'.$this->environment.'/*.{php,yaml}');
      if (is_file($this->getConfigDir().'/routes.yaml')) { $routes->import($dir.'/routes.yaml'); }
      else { $routes->import($dir.'/{routes}.php'); }`,
    ),
    { a: 'found', z: 'missing' },
  ],
  "Flex's kernel for Symfony 4, beside routes of each environment": [
    {
      ...kernel(
        `$dir = $this->getProjectDir().'/config';
        $extensions = '.{php,xml,yaml,yml}';
        $routes->import($dir.'/{routes}/'.$this->environment.'/**/*'.$extensions, '/', 'glob');
        $routes->import($dir.'/{routes}/*'.$extensions, '/', 'glob');
        $routes->import($dir.'/{routes}'.$extensions, '/', 'glob');`,
        'RouteCollectionBuilder',
      ),
      'config/routes/b.yaml': 'b: { path: /b }',
      'config/routes/dev/c.yaml': 'c: { path: /c }',
    },
    { a: 'found', b: 'found', c: 'found', z: 'missing' },
  ],
  'a kernel that imports a file that is not there': [
    kernel(`$routes->import('../config/routes_local.yaml');`),
    { z: 'unknown' },
  ],
  'a kernel that imports other files named routes': [
    {
      ...kernel(
        `$routes->import('../src/*/config/routes.yaml');
        $routes->import('../config/routes/api/*.yaml');
        $routes->import('../config/routes_admin.yaml');`,
      ),
      'src/Shop/config/routes.yaml': 'shop: { path: /shop }',
      'config/routes/api/v1.yaml': 'api: { path: /api }',
      'config/routes_admin.yaml': 'admin: { path: /admin }',
    },
    { shop: 'found', api: 'found', admin: 'found', z: 'missing' },
  ],
  'a kernel that imports routes from computed directories': [
    kernel(`foreach ($this->modules() as $dir) { $routes->import($dir.'/routes.yaml'); }`),
    { z: 'unknown' },
  ],
  'a kernel that imports a file of a computed name': [
    kernel(`$routes->import('../config/routes/'.$this->site.'.yaml');`),
    { z: 'unknown' },
  ],
  'a kernel that prefixes the conventional routes': [
    kernel(`$routes->import('../config/routes.yaml')->namePrefix('p_');`),
    { p_a: 'found' },
  ],
  'a kernel that adds routes': [kernel(`$routes->add('k', '/k');`), { k: 'found', z: 'missing' }],
  'a kernel that builds routes': [
    kernel(`$routes->add('/k', 'c', 'k');`, 'RouteCollectionBuilder'),
    { k: 'unknown' },
  ],
  'a computed name': [
    controller(r`#[Route(name: 'c_')] class C { #[Route('/', name: \Other\Names::A)] function a() {} }`),
    { c_z: 'unknown', z: 'missing' },
  ],
  'a subclass of Route': [
    controller(`class C { #[ApiRoute('/')] function a() {} }`, r`Other\ApiRoute`),
    { z: 'unknown' },
  ],
  'a parent in a package that is not installed': [
    controller(r`class C extends \Other\Dashboard {}`),
    { z: 'unknown' },
  ],
  "Sensio's Route": [
    controller(
      'class C extends \\Symfony\\Bundle\\FrameworkBundle\\Controller\\Controller { /** @Route("/") */ function listAction() {} }',
      r`Sensio\Bundle\FrameworkExtraBundle\Configuration\Route`,
    ),
    { app__c_list: 'missing', app_c_list: 'found' },
  ],
  "FOSRest's verbs": [
    controller(
      'class C { /** @Rest\\Get(path="/", name="a") */ function a() {} }',
      r`FOS\RestBundle\Controller\Annotations as Rest`,
    ),
    { a: 'found', z: 'missing' },
  ],
  'Symfony 7': [
    {
      ...controller(
        `class C { #[Route('/{id:post}', 'a', alias: ['old'])] function a() {} }`,
        r`Symfony\Component\Routing\Attribute\Route`,
      ),
      ...main('controllers: { resource: routing.controllers }'),
      'composer.json': manifest({ 'symfony/framework-bundle': '7.4.*' }),
    },
    { a: 'found', old: 'found', 'App\\Controller\\C::a': 'found', z: 'missing' },
  ],
};

describe('whether a route exists', () => {
  for (const [title, [files, expected]] of Object.entries(cases)) {
    it(`with ${title}`, async () => {
      const { project } = await application(files);
      const statuses = Object.keys(expected).map((name) => [name, lookUpRoute(project, name).status]);
      assert.deepEqual(Object.fromEntries(statuses), expected);
    });
  }

  it('is asked again only when a route changes, not when it moves', async () => {
    const files = controller(`class C { #[Route('/a', name: 'a')] function a() {} }`);
    const { project, workspace } = await application(files);
    const edit = (from, to) =>
      workspace.setOverlay('/project/src/Controller/C.php', files['src/Controller/C.php'].replace(from, to));
    const reader = derived(() => [lookUpRoute(project, 'a').status]);
    const [before, { start }] = [reader(project), routesOf(project).routes.get('a').location];
    edit('class', 'final class');
    assert.equal(reader(project), before);
    assert.equal(routesOf(project).routes.get('a').location.start, start + 'final '.length);
    edit(`name: 'a'`, `name: 'b'`);
    assert.deepEqual(reader(project), ['missing']);
  });
});
