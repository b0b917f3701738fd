import assert from 'node:assert/strict';
import { typeArgumentsIn } from '../../src/types/call-sites';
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
    ['tests/ATest.php', "deserialize($x, 'array<int>', 'json')", ['array<int>']],
    ['tests/ATest.php', "deserialize($x, A::class, 'json')", []],
  ];
  for (const [path, call, types] of cases) {
    it(`${call} in ${path}`, async () => assert.deepEqual(await typesIn(path, call), types));
  }
});
