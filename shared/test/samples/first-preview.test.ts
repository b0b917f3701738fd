import assert from 'node:assert/strict';
import { exchange, preview, sampleFor } from '../../src/index';
import { projectOf } from '../support/project';
import { DEMANDING, TYPES } from './demanding-classes';

describe('the first preview of a class', () => {
  let project;
  before(async () => ({ project } = await projectOf(DEMANDING)));
  const unknowns = ({ notes }) => notes.filter(({ kind }) => kind === 'not-evaluated');

  for (const type of TYPES.mendable) {
    it(`finds a sample that ${type} accepts, and prints that one`, () => {
      for (const format of ['json', 'xml'] as const) {
        const result = preview(project, { type, format });
        assert.deepEqual([result.error, unknowns(result)], [undefined, []]);
        assert.equal(
          preview(project, { type, format, sample: sampleFor(project, type) }).output,
          result.output,
        );
      }
    });
  }

  for (const type of TYPES.unmendable) {
    it(`gives the field of ${type} that throws a placeholder, and names the exception`, () => {
      const result = preview(project, { type });
      assert.deepEqual(JSON.parse(result.output), { id: 1, body: '(not evaluated)' });
      assert.match(
        unknowns(result)[0].message,
        /body was not evaluated: .*(it throws \w+: |Cannot call abstract method)/,
      );
    });
  }

  for (const type of TYPES.broken) {
    it(`shows the exception that ${type} throws for any sample`, () => {
      assert.ok(preview(project, { type }).error);
    });
  }

  it("shows the exception for the user's own sample", () => {
    const { error } = preview(project, { type: 'App\\Voucher', sample: '{"code": "x"}' });
    assert.deepEqual([error.exception, error.message], ['RuntimeException', 'Bad code.']);
  });

  it('says that an abstract class stands for an unknown subclass, and refuses one that has a subclass', async () => {
    const { output, notes } = preview(project, { type: 'App\\Basket' });
    assert.equal(output, '{"token":"b-1"}');
    assert.match(notes[0].message, /App\\Basket is abstract/);
    const extended = await projectOf({
      ...DEMANDING,
      'src/Far/Crate.php': '<?php namespace App\\Far; class Crate extends \\App\\Basket {}',
    });
    assert.throws(() => preview(extended.project, { type: 'App\\Basket', sample: '{}' }), /App\\Far\\Crate/);
  });

  for (const type of TYPES.constrained) {
    it(`makes a payload that passes the constraints of ${type}`, () => {
      const payload = preview(project, { type }).output;
      const { status, body } = exchange(project, { type, method: 'POST', payload });
      assert.equal(status, 201, body);
    });
  }
});
