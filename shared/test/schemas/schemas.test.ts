import assert from 'node:assert/strict';
import { InvalidRequest, schema, type SchemaRequest } from '../../src/index';
import { shapePlugins } from '../../src/integrations/shape-plugins';
import { schemaSet } from '../../src/schemas/schema-set';
import { typeScriptModule } from '../../src/schemas/writers/typescript';
import { PhpArray } from '../../src/runtime/value';
import { typeShape } from '../../src/shape/type-shape';
import { namedType } from '../../src/type-expression/jms-type';
import { classes } from '../serializer/projects';
import { DEFAULT_MANIFEST, projectOf } from '../support/project';
import { compilerMessages, schemaText, validatorOf } from './support';

async function textOf(files: Record<string, string>, request: SchemaRequest = {}): Promise<string> {
  return schemaText((await projectOf(files)).project, { type: 'App\\A', ...request });
}

const namesIn = (text: string) => Object.keys(JSON.parse(text).$defs);

const USER = `class User {
  #[JMS\\Groups(['list', 'card'])] public int $id;
  #[JMS\\Groups(['card'])] public string $name;
  #[JMS\\Groups(['admin'])] public string $phone;
}`;

describe('the definitions of a schema', () => {
  it('are told apart by their namespaces, and have names that TypeScript and OpenAPI allow', async () => {
    const files = {
      ...classes(
        'class A { public Shop\\User $a; public Staff\\User $b; public Größe $c; public delete $d; }',
        'class delete {}',
      ),
      'src/Größe.php': '<?php namespace App; class Größe {}',
      'src/Shop/User.php': '<?php namespace App\\Shop; class User {}',
      'src/Staff/User.php': '<?php namespace App\\Staff; class User {}',
    };
    assert.deepEqual(namesIn(await textOf(files)), ['A', 'Delete', 'Groudfe', 'ShopUser', 'StaffUser']);
  });

  it('are named after their groups, and are one where the groups make no difference', async () => {
    const files = classes('class A { public User $a; public User $b; public User $c; }', USER);
    const groups = { 0: 'Default', a: ['card'], b: ['admin'], c: ['list', 'card'] };
    assert.deepEqual(namesIn(await textOf(files, { groups })), ['A', 'User_admin', 'User_card']);
  });

  it('start with the class that was asked for', async () => {
    const files = classes('class A {}', 'class B { public A $a; }');
    assert.deepEqual(namesIn(await textOf(files, { type: 'App\\B' })), ['B', 'A']);
  });

  it('grow with the classes, not with the paths to them', async () => {
    const next = (n: number) =>
      n < 40 ? `public C${n + 1} $left; public C${n + 1} $right; public ?C0 $top;` : '';
    const files = classes(...Array.from({ length: 41 }, (_, n) => `class C${n} { ${next(n)} }`));
    assert.equal(namesIn(await textOf(files, { type: 'App\\C0' })).length, 41);
  });

  it('end under a maximum depth of any size', async () => {
    const files = classes('class A { #[JMS\\MaxDepth(1000000)] public ?A $next; }');
    assert.deepEqual(namesIn(await textOf(files, { maxDepthChecks: true })), ['A']);
  });

  it('are shared by roots with contexts of their own, where a group that only may apply gives optional keys', async () => {
    const { project } = await projectOf(classes(USER));
    const wire = { project, direction: 'serialize', format: 'json', plugins: shapePlugins } as const;
    const root = (groups: string[], maybeGroups?: string[]) => ({
      shape: typeShape(wire, namedType('App\\User')),
      context: { groups: PhpArray.list(groups), maybeGroups, serializeNull: false, maxDepthChecks: false },
    });
    const { definitions } = schemaSet(wire, [
      root(['card']),
      root(['card', 'other']),
      root(['list'], ['admin']),
    ]);
    assert.equal(
      typeScriptModule(new Map(), definitions),
      [
        'export interface User_admin_list {\n  id: number;\n  phone?: string;\n}\n',
        'export interface User_card {\n  id: number;\n  name: string;\n}\n',
      ].join('\n'),
    );
  });
});

describe('a schema', () => {
  it('requires a key at the root that a cycle can drop only further in', async () => {
    const files = classes('class A { public B $b; }', 'class B { public ?A $a; }');
    const refusal = validatorOf(await textOf(files));
    assert.ok(refusal({}));
    assert.equal(refusal({ b: { a: {} } }), undefined);
  });

  it("has a docblock's summary as text in every format", async () => {
    const summary = 'Ends *\\/ <b>here</b> or [not](x), in snake_case.';
    const files = classes(`class A {\n/**\n * ${summary}\n *\n * More.\n * @var int\n */\npublic int $a; }`);
    assert.equal(JSON.parse(await textOf(files)).$defs.A.properties.a.description, summary);
    const { components } = JSON.parse(await textOf(files, { schemaFormat: 'openapi' }));
    assert.equal(
      components.schemas.A.properties.a.description,
      'Ends \\*\\\\/ \\<b\\>here\\</b\\> or \\[not\\](x), in snake_case.',
    );
  });

  it('compiles as TypeScript with odd keys, and with a comment whose lines join to its end', async () => {
    const files = classes(`/** a *\n*\\/ b {@link x} */ class A {
      #[JMS\\SerializedName('two "words"')] public int $a;
      #[JMS\\SerializedName('__proto__')] public ?int $b;
      #[JMS\\Inline, JMS\\Type('array<string, string>')] public array $c;
    }`);
    assert.deepEqual(compilerMessages({ 'a.ts': await textOf(files, { schemaFormat: 'typescript' }) }), []);
    assert.deepEqual(Object.keys(JSON.parse(await textOf(files)).$defs.A.properties), [
      'two "words"',
      '__proto__',
    ]);
  });

  it('names the discriminator in OpenAPI', async () => {
    const files = classes(
      "#[JMS\\Discriminator(field: 'kind', map: ['b' => B::class, 'c' => C::class])] abstract class A {}",
      'class B extends A {}',
      'class C extends A {}',
    );
    assert.deepEqual(
      JSON.parse(await textOf(files, { schemaFormat: 'openapi' })).components.schemas.A.discriminator,
      {
        propertyName: 'kind',
        mapping: { b: '#/components/schemas/B', c: '#/components/schemas/C' },
      },
    );
  });

  it('is open, with a note, where a parent cannot be read', async () => {
    const files = {
      ...classes('class A extends \\Acme\\Base { public int $a; }'),
      'composer.json': DEFAULT_MANIFEST.replace('"require":{', '"require":{"acme/base":"^1",'),
    };
    const { output, notes } = schema((await projectOf(files)).project, { type: 'App\\A' });
    assert.equal(validatorOf(output)({ a: 1, inherited: true }), undefined);
    assert.match(notes.at(-1).message, /App\\A accepts further keys: Acme\\Base cannot be read/);
  });

  it('gives way to the exception where JMS throws for every object, and is noted where only for some', async () => {
    const holder = (type: string) => `class A { #[JMS\\Type('App\\Gone')] public ${type} $a; }`;
    const answer = async (type: string) =>
      schema((await projectOf(classes(holder(type)))).project, { type: 'App\\A' });
    assert.equal((await answer('\\stdClass')).error.exception, 'ReflectionException');
    assert.match((await answer('?\\stdClass')).notes[0].message, /App\\A::\$a can make JMS throw/);
  });

  it('for reading has no key whose value PHP would refuse to assign', async () => {
    const files = classes(
      "class A { #[JMS\\Type('string')] public int $a; #[JMS\\Type('int')] public float $b; }",
    );
    assert.deepEqual(
      Object.keys(JSON.parse(await textOf(files, { direction: 'deserialize' })).$defs.A.properties),
      ['b'],
    );
  });

  it('is refused without a type, and for another format', async () => {
    const { project } = await projectOf(classes('class A {}'));
    for (const request of [{}, { type: 'App\\A', format: 'xml' }, { type: 'App\\A', schemaFormat: 'xsd' }])
      assert.throws(() => schema(project, request), InvalidRequest);
  });
});

describe("an endpoint's schema", () => {
  const files = {
    'composer.json': DEFAULT_MANIFEST.replace('"require":{', '"require":{"symfony/framework-bundle":"^7.0",'),
    'config/routes.yaml': 'show: { path: /user, methods: GET, controller: App\\Controller::show }',
    ...classes(
      USER,
      `class Controller {
        public function show(User $user, \\JMS\\Serializer\\SerializerInterface $serializer, bool $isAdmin) {
          $groups = ['list'];
          if ($isAdmin) $groups[] = 'admin';
          $context = \\JMS\\Serializer\\SerializationContext::create()->setGroups($groups);
          return new \\Symfony\\Component\\HttpFoundation\\Response(
            $serializer->serialize(['data' => $user, 'page' => 1], 'json', $context),
          );
        }
      }`,
    ),
  };
  const refusalOf = async (request: SchemaRequest) =>
    validatorOf(await textOf(files, { type: undefined, endpoint: 'show', ...request }));

  it('has its wrapper, and the keys of its conditional groups as optional ones', async () => {
    const refusal = await refusalOf({});
    for (const data of [{ id: 1 }, { id: 1, phone: '' }]) assert.equal(refusal({ data, page: 1 }), undefined);
    for (const data of [{}, { id: 1, name: '' }, undefined]) assert.ok(refusal({ data, page: 1 }));
  });

  it("takes the request's own fields over the endpoint's", async () => {
    assert.ok((await refusalOf({ maybeGroups: true }))({ data: { id: 1 }, page: 1 }));
    assert.equal((await refusalOf({ type: 'App\\User', groups: ['admin'] }))({ phone: '' }), undefined);
  });
});
