const r = String.raw;
export const RECORDED = `${__dirname}/layouts.recorded.json`;

const ROUTE = r`Symfony\Component\Routing\Annotation\Route`;
const xml = (body) =>
  `<?xml version="1.0"?>\n<routes xmlns="http://symfony.com/schema/routing" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${body}</routes>`;
const php = (namespace, code) => `<?php\nnamespace ${namespace};\nuse ${ROUTE};\n${code}`;
const controllers = 'controllers: { resource: ../src/Controller/, type: annotation }';

/** Projects whose routes start at `config/routes.yaml`. One PHP process loads them all, so class names differ. */
export const layouts: Record<string, Record<string, string>> = {
  'YAML routes': {
    'config/routes.yaml': r`
plain: { path: huts, methods: [get, POST], schemes: HTTPS }
inline: { path: '/huts/{id<\d+>}/{page<\d{1,3}>?1}/{!tab?}', host: '{sub<\w+>?www}.example.org' }
shortcuts: { path: '/a.{_format}', format: json, locale: de, defaults: { n: 1, on: true, no: ~ }, requirements: { n: 12 } }
localized: { path: { en: '/about/{x}', de_CH: '/ueber/{x?1}' } }
by_host: { path: /h, host: { en: example.org, de: example.de } }
old: { alias: plain }
replaced: { path: /first }
when@prod:
    replaced: { path: /second }
when@dev:
    debug: { path: /debug }
`,
  },
  imports: {
    'config/routes.yaml': r`
api:
    resource: parts/api.yml
    prefix: '/api/{v<\d>?1}/'
    name_prefix: api_
    trailing_slash_on_root: false
    host: api.example.org
    schemes: [https]
    defaults: { page: 2 }
    requirements: { page: '\d+' }
site: { resource: parts/api.yml, prefix: { en: /en, de: /de }, name_prefix: site_ }
folder: { resource: many/, type: directory, prefix: d, name_prefix: d_ }
pattern: { resource: 'many/*.{yaml,xml}', name_prefix: p_, exclude: many/b.yaml }
deep: { resource: '{many}/**/*.yaml', type: glob, name_prefix: g_ }
`,
    'config/parts/api.yml': `
root: { path: / }
list: { path: '/list/{page}', defaults: { page: 1 } }
about: { path: { en: /about, de: /ueber } }
inner: { resource: ../many/a.yaml, prefix: /inner, name_prefix: in_ }
`,
    'config/many/a.yaml': 'a: { path: /a }',
    'config/many/b.yaml': 'b: { path: /b }\nalso_b: { alias: b }',
    'config/many/c.xml': xml('<route id="c" path="/c"/>'),
    'config/many/below/d.yaml': 'd: { path: /d }',
  },
  'XML routes': {
    'config/routes.yaml': 'all: { resource: main.xml }',
    'config/main.xml': xml(r`
<route id="show" path="/huts/{id}/{page}" methods="GET|POST" schemes="https" format="json">
  <default key="page"> 1 </default><default key="size"><int>20</int></default>
  <default key="tab" xsi:nil="true"/><default key="on"><bool>true</bool></default>
  <requirement key="id">\d+</requirement>
</route>
<route id="about"><path locale="en">/about</path><path locale="de">/ueber</path></route>
<route id="old" alias="show"/>
<import resource="part.xml" prefix="/p" name-prefix="p_" trailing-slash-on-root="false" host="example.org"/>
<import resource="part.xml" name-prefix="l_"><prefix locale="en">/en</prefix><prefix locale="de">/de</prefix></import>
<when env="dev"><route id="debug" path="/debug"/></when>
<when env="prod"><route id="live" path="/live"/></when>`),
    'config/part.xml': xml('<route id="root" path="/"/>'),
  },
  'PHP configurators': {
    'config/routes.yaml': 'all: { resource: main.php }',
    'config/main.php': r`<?php
use Symfony\Component\Routing\Loader\Configurator\RoutingConfigurator;
return static function (RoutingConfigurator $routes): void {
    $base = '/huts';
    $routes->add('show', $base . '/{id}')->requirements(['id' => '\d+'])->methods(['GET'])
        ->defaults(['a' => 1])->defaults(['b' => 'x'])
        ->add('list', ['en' => '/list', 'de' => '/liste'])->schemes(['https']);
    $routes->alias('old', 'show');
    $routes->import('part.yaml')->prefix('/p', false)->namePrefix('p_')->host('example.org');
    $admin = $routes->collection('admin_')->prefix('/admin')->defaults(['page' => 1, 'n' => 1]);
    $admin->add('users', '/users/{page}')->defaults(['page' => 2]);
    if ($routes->env() === 'dev') {
        $routes->add('debug', '/debug');
    }
};`,
    'config/part.yaml': 'root: { path: / }',
  },
  attributes: {
    'config/routes.yaml': controllers,
    'src/Controller/HutController.php': php(
      r`App\Controller`,
      r`#[Route('/huts/{region}', name: 'hut_', requirements: ['region' => '\w+'], defaults: ['region' => 'alps'], host: 'example.org')]
class HutController extends BaseController {
    use Exports;
    const SHOW = 'show';
    #[Route('/{id<\d+>}', name: self::SHOW, methods: ['GET'])] public function show(int $id) {}
    #[Route(path: '/page/{page}/{size<\d+>}', name: 'list')] public function list($page = 1, ?int $size = null, $other = 2) {}
    #[Route(['en' => '/about', 'de' => '/ueber'], name: 'about')] public function about() {}
    #[Route('/a'), Route('/named', name: 'named'), Route('/b')] public function twiceAction() {}
    #[Route('/debug', name: 'debug', env: 'dev')] public function debug() {}
    #[Route(name: 'root', format: 'json', schemes: 'https')] public function root() {}
    public function replaced() {}
}`,
    ),
    'src/Controller/BaseController.php': php(
      r`App\Controller`,
      `#[Route('/unused')] abstract class BaseController {
    #[Route('/ping')] public function ping() {}
    #[Route('/replaced')] public function replaced() {}
}`,
    ),
    'src/Controller/Exports.php': php(
      r`App\Controller`,
      `trait Exports { #[Route('/export', name: 'export')] public function export() {} }`,
    ),
    'src/Controller/Admin/Status.php': php(
      r`App\Controller\Admin`,
      `#[Route('/status/{part}', name: 'status')] #[Route('/health')] class Status { public function __invoke($part = 'all') {} }`,
    ),
  },
  annotations: {
    'config/routes.yaml': `${controllers}\none: { resource: ../src/Other/Map.php, type: annotation, prefix: /one }`,
    'src/Controller/TrailController.php': php(
      r`Acme\HikeBundle\Controller`,
      r`/** @Route({"en": "/trails", "de": "/wege"}) */
class TrailController {
    /**
     * @param string $slug
     * @Route("/{slug}", name="trail_show", requirements={"slug"="[a-z-]+"}, defaults={"slug": null})
     */
    public function showAction($slug = 'first') {}
    /** @Route(path="/new", methods="POST") */
    public function newAction() {}
}`,
    ),
    'src/Other/Map.php': php(
      r`Acme\Other`,
      '/** @Route("/map") */ class Map { public function __invoke() {} }',
    ),
  },
};
