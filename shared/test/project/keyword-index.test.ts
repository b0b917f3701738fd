import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bitsOf, fingerprintOf, hasBits } from '../../src/project/files/fingerprint';
import { open } from '../robustness/support';
import { ROOT } from '../support/project';

describe("a text's fingerprint", () => {
  const text = fc.string({ unit: fc.constantFrom(...'aBcZ_\\@[ \n†9éÉİß😀'), maxLength: 12 });

  it('admits every part of the text, also in lower case', () => {
    const property = fc.property(text, text, text, (before, word, after) => {
      const fingerprint = fingerprintOf(before + word + after);
      return hasBits(fingerprint, bitsOf(word)) && hasBits(fingerprint, bitsOf(word.toLowerCase()));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('admits a word whatever white space the text has in it', () => {
    assert.equal(hasBits(fingerprintOf('<?php class\r\n\t Discount {}'), bitsOf('class discount')), true);
  });

  it('rules out a word that the text lacks', () => {
    assert.equal(hasBits(fingerprintOf('<?php class Discount {}'), bitsOf('Discriminator')), false);
  });
});

describe('classes outside the autoload rules', () => {
  const names = Array.from({ length: 150 }, (_, index) => `Stray${index}`);
  const files = Object.fromEntries(
    names.map((name, index) => [`lib/${index}.php`, `<?php CLASS ${name} {}`]),
  );

  it('are found by the first searches and by the whole index alike', async () => {
    const { project } = await open(files);
    assert.deepEqual(
      names.filter((name) => project.classes.find(name.toUpperCase()).status !== 'found'),
      [],
    );
  });

  it('are found by a kind of search that starts after an edit', async () => {
    const { workspace, project } = await open(files);
    assert.deepEqual(project.filesMentioning('Quay'), []);
    workspace.setOverlay(`${ROOT}/lib/7.php`, '<?php class Harbour {}');
    assert.deepEqual(project.filesMentioning('Harbour'), [`${ROOT}/lib/7.php`]);
  });

  it('follow an edit of a file that no search has looked into', async () => {
    const { workspace, project } = await open(files);
    const statuses = () => ['Harbour', 'Stray7'].map((name) => project.classes.find(name).status);
    assert.equal(project.classes.find('Harbour').status, 'missing');
    workspace.setOverlay(`${ROOT}/lib/7.php`, '<?php class Harbour {}');
    assert.deepEqual(statuses(), ['found', 'missing']);
    workspace.setOverlay(`${ROOT}/lib/7.php`, undefined);
    assert.deepEqual(statuses(), ['missing', 'found']);
  });
});
