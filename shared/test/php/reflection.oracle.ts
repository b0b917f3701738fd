import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtInClassNames, standInNames } from '../../src/php/built-in/classes';
import { found } from '../../src/php/class-info';
import { recorded, runPhp } from '../support/oracle';
import { projectAt, projectOf } from '../support/project';
import { describeClass } from './describe-class';

const FIXTURES = join(__dirname, '../../../test-fixtures');
const reflect = (classes: readonly string[], files: readonly string[] = []) =>
  runPhp(readFileSync(join(__dirname, 'reflect.php'), 'utf8'), { classes, files });

describe("classes, against PHP's reflection", () => {
  it('has recorded the fixtures as PHP reflects them', async () => {
    const { project } = await projectAt(join(FIXTURES, 'declarations'));
    const names = project.classes.ownNames();
    const files = project.ownFiles();
    recorded(join(__dirname, 'reflection.recorded.json'), () =>
      Object.fromEntries(reflect(names, files).map((description, index) => [names[index], description])),
    );
  });

  it('reads the installed libraries as PHP does', async () => {
    const { project } = await projectAt(join(FIXTURES, 'oracle'));
    const classes = project.classes
      .libraryNames()
      .filter((name) =>
        /^(JMS|Metadata|Doctrine\\Common\\(Annotations|Collections|Lexer)|PHPStan|Symfony\\Component\\(Uid|Yaml|ExpressionLanguage))\\/.test(
          name,
        ),
      )
      .flatMap((name) => found(project.classes.find(name)) ?? [])
      .filter((info) => info.isA('Unrelated') === 'no' && info.unreadable.length === 0)
      // The table of PHP's own classes leaves their constants out.
      .filter((info) => info.isA('ArrayObject') === 'no' && info.isA('FilterIterator') === 'no');
    assert.ok(classes.length > 300);
    const expected = reflect(classes.map(({ name }) => name));
    classes.forEach((info, index) =>
      assert.deepEqual({ [info.name]: describeClass(info) }, { [info.name]: expected[index] }),
    );
  });

  it("agrees with the real classes in its tables of PHP's classes and of stand-ins", async () => {
    const { project } = await projectOf({});
    const names = [...builtInClassNames(), ...standInNames()];
    const real = runPhp(
      `$isPolyfill = fn ($name) => str_contains((string) (new ReflectionClass($name))->getFileName(), 'polyfill');
      $backing = fn ($value) => $value instanceof BackedEnum ? $value->value : $value;
      return array_map(fn ($name) => (class_exists($name) || interface_exists($name)) && !$isPolyfill($name) ? [
        'kind' => interface_exists($name) ? 'interface' : (enum_exists($name) ? 'enum' : 'class'),
        'supertypes' => array_values(array_filter($input, fn ($other) => is_a($name, $other, true))),
        'constants' => (object) array_filter(array_map($backing, (new ReflectionClass($name))->getConstants()), 'is_string'),
      ] : null, $input);`,
      names,
    );
    assert.ok(real.filter(Boolean).length > 200);
    names.forEach((name, index) => {
      if (!real[index]) return;
      const info = found(project.classes.find(name));
      const supertypes = names.filter((other) => info.isA(other) === 'yes');
      // These differ between the versions that a stand-in covers.
      const stable = (types) =>
        types.filter(
          (type) => !/^(Stringable|Serializable|SeekableIterator)$|TimeBased|Selectable/.test(type),
        );
      assert.deepEqual(
        [name, info.summary.kind, stable(supertypes)],
        [name, real[index].kind, stable(real[index].supertypes)],
      );
      for (const { name: constant, value } of info.summary.constants) {
        if (value?.kind === 'string') assert.equal(value.string.text, real[index].constants[constant]);
      }
    });
  });
});
