import assert from 'node:assert/strict';
import { contributes } from '../../package.json';

describe('the walkthrough', () => {
  // A code lens runs its command inside the extension host, where `onCommand` does not see it.
  it('ticks its preview step by the context key that the menus use for a visible preview', () => {
    const { completionEvents } = contributes.walkthroughs[0].steps.find(({ id }) => id === 'preview');
    const { when } = contributes.menus.commandPalette.find(({ command }) => command === 'jmsLens.copyOutput');
    assert.deepEqual(completionEvents, [`onContext:${when}`]);
  });
});
