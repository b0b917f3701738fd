import assert from 'node:assert/strict';
import { join } from 'node:path';
import { found } from '../../src/php/class-info';
import { projectAt, projectOf } from '../support/project';
import { describeClass } from './describe-class';
import reflected from './reflection.recorded.json';

async function classesOf(code: string) {
  const { project } = await projectOf({ 'src/All.php': `<?php namespace App; ${code}` });
  return (name: string) => found(project.classes.find(`App\\${name}`));
}

describe('class reflection', () => {
  for (const [name, expected] of Object.entries(reflected)) {
    it(`sees ${name} as PHP does`, async () => {
      const { project } = await projectAt(join(__dirname, '../../../test-fixtures/declarations'));
      assert.deepEqual(describeClass(found(project.classes.find(name))), expected);
    });
  }

  it('tells where a member is declared and where its text is', async () => {
    const get = await classesOf('trait T { private $a; } class A { use T; } class B extends A {}');
    const member = found(get('B').findProperty('a'));
    assert.deepEqual([member.owner.name, member.source.name], ['App\\A', 'App\\T']);
    assert.equal(get('B').findProperty('A').status, 'missing');
  });

  it('binds traits after the parent, as PHP 8.2 does', async () => {
    const get = await classesOf(`trait T { protected $a; private $b; function x() {} function y() {} }
      class P { protected $a; private $b; function y() {} } class C extends P { use T; public $z; function z() {} }`);
    const names = (members) => members.map(({ name }) => name);
    assert.deepEqual([get('C').ownProperties, get('C').ownMethods].map(names), [
      ['z', 'b'],
      ['z', 'y', 'x'],
    ]);
  });

  it('knows no absence below an unreadable parent, trait or stand-in', async () => {
    const get = await classesOf(`class A extends \\Lib\\Base {} class B { use \\Lib\\T; }
      class C extends \\Doctrine\\Common\\Collections\\ArrayCollection {}`);
    for (const name of ['A', 'B', 'C']) assert.equal(get(name).findMethod('x').status, 'unknown', name);
    assert.deepEqual([get('A').unreadable, get('B').unreadable], [['Lib\\Base'], ['Lib\\T']]);
    assert.equal(get('C').isA('\\traversable'), 'yes');
  });

  it('doubts only what an unreadable interface can add', async () => {
    const get = await classesOf('class A implements \\Lib\\I {} class Other {}');
    assert.equal(get('A').findMethod('x').status, 'missing');
    assert.equal(get('A').findConstant('X').status, 'unknown');
    assert.deepEqual(
      ['Lib\\I', 'Countable', 'App\\Other'].map((name) => get('A').isA(name)),
      ['yes', 'unknown', 'no'],
    );
  });

  it("is sure of the constants of an enum, and of a class with one of PHP's interfaces", async () => {
    const get = await classesOf('enum E: int { case A = 1; } class B implements \\Countable {}');
    assert.equal(get('E').isA('UnitEnum'), 'yes');
    assert.equal(get('E').findConstant('B').status, 'missing');
    assert.equal(get('B').findConstant('B').status, 'missing');
  });

  it('doubts an absence in a class with a syntax error', async () => {
    const get = await classesOf('class A { private ; } class B {}');
    assert.deepEqual(
      [get('A').findProperty('a').status, get('B').findProperty('a').status],
      ['unknown', 'missing'],
    );
  });

  it('cuts cycles of classes, interfaces and traits', async () => {
    const get = await classesOf(`class A extends B {} class B extends A {} class C extends A {}
      interface I extends J {} interface J extends I {}
      trait T { use U; public $t; } trait U { use T; public $u; } class D { use T; }`);
    assert.deepEqual([get('A').parent, get('C').parent?.name], [undefined, 'App\\A']);
    assert.equal(get('C').findProperty('x').status, 'unknown');
    assert.equal(get('I').isA('App\\J'), 'yes');
    assert.deepEqual(
      get('D').ownProperties.map(({ name }) => name),
      ['t', 'u'],
    );
  });

  it('composes a lattice of traits once for each trait', async () => {
    const traits = Array.from(
      { length: 40 },
      (_, i) => `trait T${i} { use T${i + 1}, T${i + 2}; public $p${i}; }`,
    );
    const get = await classesOf(`${traits.join('')} trait T40 {} trait T41 {} class A { use T0; }`);
    assert.equal(get('A').ownProperties.length, 40);
  });
});
