const r = String.raw;

export const hut = (head) => `<?php
namespace App;

use Hateoas\\Configuration\\Annotation as Hateoas;

${head}
class Hut
{
    public int $id;
    public function getWarden(): Warden {}
}
`;

export const application = {
  'composer.json': JSON.stringify({
    autoload: { 'psr-4': { 'App\\': 'src/' } },
    require: { 'willdurand/hateoas': '^3.11' },
  }),
  'jms-lens.json': JSON.stringify({ metadataDirs: { App: 'map' } }),
  'config/routes.yaml': `hut_index: { path: /huts }\ncontrollers: { resource: ../src/Controller/, type: attribute }`,
  'src/Controller/BedController.php': r`<?php
namespace App\Controller;
use Symfony\Component\Routing\Attribute\Route;
class BedController {
    #[Route('/huts/{id<\d+>}/beds/{bed}', name: 'bed_show', methods: 'GET')]
    public function show(int $id, string $bed = 'top') {}
}`,
  'src/Warden.php': '<?php namespace App; class Warden { public function getName(): string {} }',
  'src/Hut.php': hut(''),
};

const spelled = {
  attribute: (route, key, value) => [
    'src/Hut.php',
    hut(
      `#[Hateoas\\Relation('self', href: new Hateoas\\Route('${route}', parameters: ['${key}' => '${value}']))]`,
    ),
  ],
  annotation: (route, key, value) => [
    'src/Hut.php',
    hut(
      `/** @Hateoas\\Relation("self", href = @Hateoas\\Route("${route}", parameters = {"${key}" = "${value}"})) */`,
    ),
  ],
  yaml: (route, key, value) => [
    'map/Hut.yml',
    `App\\Hut:\n  relations:\n    - rel: self\n      href:\n        route: ${route}\n        parameters:\n          ${key}: ${value}\n`,
  ],
  xml: (route, key, value) => [
    'map/Hut.xml',
    `<serializer xmlns:h="https://github.com/willdurand/Hateoas"><class name="App\\Hut"><h:relation rel="self">
<h:href route="${route}"><h:parameter name="${key}" value="${value}"/></h:href></h:relation></class></serializer>`,
  ],
};

export const spellings = Object.keys(spelled);

/** A project with one link, and the name of the file that holds it. */
export function linked(spelling, { route = 'bed_show', key = 'id', value = 'expr(object.id)' } = {}) {
  const [name, text] = spelled[spelling](route, key, value);
  return { name, files: { ...application, [name]: text } };
}
