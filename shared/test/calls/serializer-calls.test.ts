import assert from 'node:assert/strict';
import { contextReusesIn, deserializedTypes, typeArgumentsIn } from '../../src/calls/serializer-calls';
import { projectOf } from '../support/project';

async function typesIn(path, call) {
  const code = `<?php namespace App; class A { function f(\\JMS\\Serializer\\Serializer $s, $x) { $s->${call}; } }`;
  const { project } = await projectOf({ [path]: code });
  return typeArgumentsIn(project, `/project/${path}`).map(({ string }) => string.text);
}

describe('types in calls of the serializer', () => {
  const cases = [
    ['src/A.php', "deserialize($x, A::class, 'json')", ['App\\A']],
    ['src/A.php', "serialize($x, 'json', null, 'int')", ['int']],
    ['src/A.php', "toArray($x, type: 'int')", ['int']],
    ['src/A.php', "serialize($x, 'json')", []],
    ['src/A.php', "\n serialize\n\t($x, 'json', null, 'int')", ['int']],
    ['tests/ATest.php', "deserialize($x, 'array<int>', 'json')", ['array<int>']],
    ['tests/ATest.php', "deserialize($x, A::class, 'json')", []],
  ];
  for (const [path, call, types] of cases) {
    it(`${call.replace(/\s+/g, ' ')} in ${path}`, async () =>
      assert.deepEqual(await typesIn(path, call), types));
  }
});

const IMPORTS = '<?php namespace App; use JMS\\Serializer\\{SerializerInterface, SerializationContext};';

describe('types that reach deserialize() through other code', () => {
  const client = `${IMPORTS} class Client {
    function __construct(private SerializerInterface $serializer) {}
    function one(string $class) { return $this->read($class); }
    function all(string $class) { return $this->read("array<$class>"); }
    function short(string $name) { return $this->read(class_exists($name) ? $name : 'App\\\\' . $name); }
    private function read(string $type) { return $this->serializer->deserialize('', $type, 'xml'); }
  }`;
  const cases = [
    ['$client->one(A::class)', ['App\\A']],
    ['$client->all(A::class)', ['array<App\\A>']],
    ['$type = $flag ? A::class : B::class; $client->one($type)', ['App\\A', 'App\\B']],
    ['foreach ([A::class, B::class] as $type) $client->one($type)', ['App\\A', 'App\\B']],
    ['array_map(fn () => $client->one(A::class), [])', ['App\\A']],
    ['$client->one($flag)', []],
    ["$client->short('A')", []],
  ];
  for (const [code, types] of cases) {
    it(code, async () => {
      const { project } = await projectOf({
        'src/Client.php': client,
        'src/Api.php': `<?php namespace App; class Api { function f(Client $client, $flag) { ${code}; } }`,
      });
      const found = typeArgumentsIn(project, '/project/src/Api.php');
      assert.deepEqual(
        found.map(({ string }) => string.text),
        types,
      );
      assert.ok(found.every(({ format }) => format === 'xml'));
    });
  }

  for (const [setup, mayExclude] of [
    ['', false],
    ['->setSerializationContextFactory($factory)', true],
  ]) {
    it(`reaches the serializer that a getter builds${setup}`, async () => {
      const { project } = await projectOf({
        'src/A.php': `${IMPORTS} class A {
          function f($x) { return $this->serializer()->serialize($x, 'json', null, 'int'); }
          private function serializer(): SerializerInterface {
            return \\JMS\\Serializer\\SerializerBuilder::create()${setup}->build();
          }
        }`,
      });
      assert.deepEqual(
        typeArgumentsIn(project, '/project/src/A.php').map((each) => [each.string.text, each.mayExclude]),
        [['int', mayExclude]],
      );
    });
  }

  it('takes the constant of a subclass', async () => {
    const { project } = await projectOf({
      'src/Base.php': `${IMPORTS} abstract class Base { function f(SerializerInterface $s) { $s->deserialize('', static::TYPE, 'json'); } }`,
      'src/Sub.php': '<?php namespace App; class Sub extends Base { const TYPE = A::class; }',
    });
    assert.deepEqual(
      deserializedTypes(project).map(({ string }) => string.text),
      ['App\\A'],
    );
  });
});

describe('a context that two calls get', () => {
  const call = "$s->serialize($x, 'json', $c);";
  const cases = [
    [`${call} ${call}`, 1],
    [`foreach ($x as $each) { ${call} }`, 1],
    ["array_map(fn ($each) => $s->serialize($each, 'json', $c), $x);", 1],
    [`if ($x) { ${call} } else { ${call} }`, 0],
    [`if ($x) { ${call} return; } ${call}`, 0],
    [`foreach ($x as $each) { ${call} break; }`, 0],
    [`foreach ($x as $each) { $c = new SerializationContext(); ${call} }`, 0],
    [`$s->serialize($x, 'json', clone $c); ${call}`, 0],
  ];
  for (const [code, count] of cases) {
    it(code, async () => {
      const { project } = await projectOf({
        'src/A.php': `${IMPORTS} class A { function f(SerializerInterface $s, $x) { $c = SerializationContext::create(); ${code} } }`,
      });
      assert.equal(contextReusesIn(project, '/project/src/A.php').length, count);
    });
  }
});
