import assert from 'node:assert/strict';
import { kernelSetup } from '../../shared/src/index';
import { projectOf } from '../../shared/test/support/project';
import { jmsLens, typedClass } from './support/command';
import { projectOnDisk } from './support/lsp-client';

const kernel = (name: string, head = 'namespace App;') =>
  `<?php ${head} class ${name} extends \\Symfony\\Component\\HttpKernel\\Kernel {}`;

describe('the kernel that a preview boots', () => {
  const chosen = async (files, choice = {}) => kernelSetup((await projectOf(files)).project, choice, {});
  const TWO = { 'src/Kernel.php': kernel('Kernel'), 'src/AdminKernel.php': kernel('AdminKernel') };

  it("is the application's only one, wherever it lies", async () => {
    const files = {
      'app/AppKernel.php': kernel('AppKernel', ''),
      'tests/TestKernel.php': kernel('TestKernel'),
    };
    const { className, file } = await chosen(files);
    assert.deepEqual([className, file], ['AppKernel', 'app/AppKernel.php']);
  });

  it('is the one of the entry point, or the one that is named', async () => {
    const files = {
      ...TWO,
      'public/index.php': '<?php use App\\AdminKernel; return fn () => new AdminKernel();',
    };
    assert.equal((await chosen(files)).className, 'App\\AdminKernel');
    assert.equal((await chosen(files, { className: '\\App\\Kernel' })).className, 'App\\Kernel');
  });

  it('is never guessed', async () => {
    await assert.rejects(chosen({}), /No Symfony kernel was found/);
    await assert.rejects(chosen(TWO), /several kernels \(App\\AdminKernel, App\\Kernel\)/);
    await assert.rejects(chosen(TWO, { environment: '../dev' }), /not the name of an environment/);
  });
});

describe("the flags that run the project's PHP", () => {
  const root = projectOnDisk({ 'src/A.php': typedClass('A', 'int') });

  for (const [flags, message] of [
    [['--env', 'dev'], /--env needs --kernel/],
    [['--php-command', 'php'], /--php-command needs --php or --kernel/],
    [['--php', '--timeout', 'soon'], /--timeout takes a positive number/],
    [['--php', '--php-command', '[1]'], /not a JSON list of words/],
    [['--php', '--php-command', 'no-such-php -n'], /"no-such-php" could not be started/],
  ] as const) {
    it(`refuses ${flags.join(' ')}`, () => {
      const { status, stderr } = jmsLens(root, ['preview', 'App\\A', ...flags]);
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }
});
