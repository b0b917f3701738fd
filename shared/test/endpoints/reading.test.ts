import assert from 'node:assert/strict';
import { endpointNamed, endpointsIn, endpointsOf, responseSummary } from '../../src/index';
import { diagnosticsOf } from '../rules/check';
import { projectOf } from '../support/project';

const MANIFEST = JSON.stringify({
  autoload: { 'psr-4': { 'App\\': 'src/' } },
  require: { 'jms/serializer-bundle': '^5.5', 'friendsofsymfony/rest-bundle': '^3.8', 'acme/tools': '^1' },
});

const controller = (body, above = '') => `<?php namespace App;
  use FOS\\RestBundle\\Controller\\Annotations as Rest;
  use Nelmio\\ApiDocBundle\\Annotation\\Model;
  use OpenApi\\Annotations as OA;
  use Symfony\\Component\\HttpFoundation\\Response;
  class BookController extends \\FOS\\RestBundle\\Controller\\AbstractFOSRestController {
    ${above}
    #[Rest\\Get('/book', name: 'book')]
    public function show(Book $book, \\Acme\\Tool $tool, $any) { ${body} }
  }`;

const open = (body, above, files = {}) =>
  projectOf({
    'composer.json': MANIFEST,
    'config/routes.yaml': 'all: { resource: ../src/, type: attribute }',
    'src/Book.php': '<?php namespace App; class Book {}',
    'src/Problem.php': '<?php namespace App; class Problem {}',
    'src/BookController.php': controller(body, above),
    ...files,
  });

const unknownOf = async (...args) => endpointNamed((await open(...args)).project, 'book').unknown;
const VIEW = "$view = $this->view($book); $view->getContext()->setGroups(['a']);";

describe('what cannot be read about an endpoint', () => {
  const cases = [
    [
      'code of a package gets the context',
      `${VIEW} $tool->adjust($view->getContext()); return $view;`,
      'groups',
    ],
    ['code of a package gets the view', `${VIEW} $tool->adjust($view); return $view;`, 'classes'],
    [
      'an event carries the context',
      `${VIEW} $any->dispatch(new \\Acme\\Event($view->getContext())); return $view;`,
      'groups',
    ],
    ['another branch may be any response', `${VIEW} return $any ? $view : $tool->respond();`, 'classes'],
    [
      'the status is computed',
      '$data = $any ? $book : new Problem(); return $this->view($data, $tool->status());',
      'classes',
    ],
    [
      'a closure changes the groups',
      "$g = ['a']; $tool->run(function () use (&$g) { $g[] = 'b'; }); $v = $this->view($book); $v->getContext()->setGroups($g); return $v;",
      'groups',
    ],
    [
      'a strategy has the groups',
      "$v = $this->view($book); $v->getContext()->addExclusionStrategy(new \\JMS\\Serializer\\Exclusion\\GroupsExclusionStrategy(['a'])); return $v;",
      'groups',
    ],
    [
      'a wrapper has an unknown value',
      "return $this->view(['book' => $book, 'more' => $tool->more()]);",
      'classes',
    ],
    ['the code is half-typed', `${VIEW} $view->getContext()->addGroup(; return $view;`, 'groups'],
    ['the action calls itself', `${VIEW} return $any ? $view : $this->show($book, $tool, $any);`, 'classes'],
  ];
  for (const [title, body, field] of cases)
    it(`${field}, where ${title}`, async () => assert.ok((await unknownOf(body)).includes(field)));

  it('nothing, in the same action without these', async () =>
    assert.deepEqual(await unknownOf(`${VIEW} return $view;`), []));

  it('the version, where FOSRest takes it from the request', async () => {
    const files = { 'config/packages/fos_rest.yaml': 'fos_rest: { versioning: true }' };
    assert.deepEqual(await unknownOf(`${VIEW} return $view;`, '', files), ['version']);
  });

  it('ends for an array that doubles with each statement', async () => {
    const doubling = '$a = [$a, $a]; if ($any) { $a[] = 1; }'.repeat(60);
    assert.ok((await unknownOf(`$a = [$book]; ${doubling} return $this->view($a);`)).includes('classes'));
  });
});

describe("Nelmio's documentation", () => {
  const documented = (content) =>
    `/** @OA\\Response(response=Response::HTTP_OK, description="", ${content}) */`;
  const list = documented(
    '@OA\\JsonContent(type="array", @OA\\Items(ref=@Model(type=Problem::class, groups={"doc"})))',
  );
  const cases = [
    ['fills in an unknown root', 'return $this->view($tool->load());', 'Problem[] (no groups)'],
    [
      'fills in the one unknown value of a wrapper',
      "return $this->view(['rows' => $tool->load(), 'n' => 1]);",
      '{rows: Problem[], n} (no groups)',
    ],
    ['gives way to the code', 'return $this->view($book);', 'Book (no groups)'],
  ];
  for (const [title, body, summary] of cases) {
    it(title, async () => {
      const endpoint = endpointNamed((await open(body, list)).project, 'book');
      assert.equal(responseSummary(endpoint), summary);
      assert.deepEqual(endpoint.documentation.body.item.groups, ['doc']);
    });
  }
});

describe('statements in jms-lens.json', () => {
  const stated = (endpoints) =>
    open('return $this->view($any);', '', { 'jms-lens.json': JSON.stringify({ endpoints }) });

  it('settle what the code does not show', async () => {
    const { project } = await stated({
      'GET /book': { type: 'array<App\\Book>', groups: ['a'], maybeGroups: ['b'] },
    });
    const [endpoint, ...others] = endpointsOf(project);
    assert.deepEqual(
      [responseSummary(endpoint), endpoint.route, endpoint.unknown, others],
      ['Book[] (a, maybe b)', 'book', [], []],
    );
  });

  const faults = [
    [{ bok: { groups: ['a'] } }, /No route "bok" was found.*Did you mean "book"/],
    [{ book: { type: 'App\\Gone' } }, /App.Gone does not exist/],
    [{ book: { type: 'array<int' } }, /is not a type/],
    [{ book: { type: 'App\\Book' }, report: { type: 'int' } }, /^$/],
  ];
  for (const [endpoints, message] of faults) {
    it(`are checked: ${JSON.stringify(endpoints)}`, async () => {
      const diagnostics = diagnosticsOf((await stated(endpoints)).project).filter(
        ({ code }) => code === 'endpoint-statement',
      );
      assert.match(diagnostics.map((each) => each.message).join(), message);
    });
  }

  it('add a type and context without a route', async () => {
    const { project } = await stated({ report: { type: 'App\\Problem', version: '2' } });
    const { path, action, classes, groups, version } = endpointNamed(project, 'report');
    assert.deepEqual([path, action, classes, groups, version], [null, null, ['App\\Problem'], null, '2']);
  });
});

describe('the endpoints of a file', () => {
  it('follow an edit', async () => {
    const path = '/project/src/BookController.php';
    const { project, workspace } = await open(`${VIEW} return $view;`);
    assert.deepEqual(endpointsIn(project, path)[0].groups, ['a']);
    workspace.setOverlay(path, controller(`${VIEW} $view->getContext()->addGroup('b'); return $view;`));
    assert.deepEqual(endpointsIn(project, path)[0].groups, ['a', 'b']);
  });
});
