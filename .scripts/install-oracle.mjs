// Installs the real PHP libraries that `npm run test:php` compares JMS Lens with.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const directories = ['test-fixtures/oracle', 'test-fixtures/symfony-6.4', 'test-fixtures/symfony-7.4'];

for (const directory of directories) {
  if (existsSync(`${directory}/vendor/autoload.php`)) continue;
  try {
    execSync('composer update --no-interaction --no-progress --no-plugins', {
      cwd: directory,
      stdio: 'inherit',
    });
  } catch {
    console.error(
      'The oracle suites need PHP 8.2 or later and Composer on the PATH. `npm test` needs neither.',
    );
    process.exit(1);
  }
}
