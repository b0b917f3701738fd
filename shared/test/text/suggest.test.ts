import assert from 'node:assert/strict';
import { nearest } from '../../src/text/suggest';

describe('the nearest word', () => {
  it('is judged by the length of a class name without its namespace', () => {
    assert.equal(nearest('App\\Api\\Nope', ['App\\Api\\Foyer']), undefined);
    assert.equal(nearest('App\\Api\\Foyre', ['App\\Api\\Foyer']), 'App\\Api\\Foyer');
  });
});
