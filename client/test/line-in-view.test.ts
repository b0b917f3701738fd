import assert from 'node:assert/strict';
import { resultPage } from '../../server/src/pages/result-page';
import { lineInView } from '../src/preview/view/line-in-view';

const pageOf = (lines) => resultPage({ options: { type: 'A' } }, { output: '1\n'.repeat(lines), notes: [] });
const lines = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

describe('the place of a failure in the last output', () => {
  it('is below an output that ends in view, so that nothing moves', () => {
    assert.equal(lineInView(pageOf(5), 4, lines(0, 9)), 8);
  });

  it('is at the bottom of the view in a long output', () => {
    assert.equal(lineInView(pageOf(200), 4, lines(80, 110)), 103);
  });

  it('counts only the lines that are not folded', () => {
    assert.equal(lineInView(pageOf(200), 4, [...lines(0, 26), ...lines(150, 154)]), 23);
  });

  it('stays while it is in view, and follows when it is scrolled away', () => {
    const shown = { from: 103, to: 107 };
    assert.equal(lineInView(pageOf(200), 4, lines(90, 120), shown), 103);
    assert.equal(lineInView(pageOf(200), 4, lines(101, 131), shown), 124);
    assert.equal(lineInView(pageOf(200), 4, lines(150, 180), shown), 169);
    assert.equal(lineInView(pageOf(200), 4, lines(0, 30), shown), 23);
  });
});
