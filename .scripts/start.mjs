// Packages the extension, shows the command line on the example, and says how to go on in VS Code.
import { spawnSync } from 'node:child_process';
import './package.mjs';

const example = 'test-fixtures/example';

function show(title, args, expectedStatus) {
  const typed = args.map((word) => (word.includes('\\') ? `'${word}'` : word)).join(' ');
  console.log(`\n${title}\n$ node dist/jms-lens.js ${typed}\n`);
  const { status } = spawnSync(process.execPath, ['dist/jms-lens.js', ...args], { stdio: 'inherit' });
  if (status !== expectedStatus) {
    console.error(`jms-lens ${args[0]} ended with status ${status}, not ${expectedStatus}.`);
    process.exit(1);
  }
}

show('The example has mistakes on purpose:', ['check', example], 1);
show('What JMS makes of one of its classes:', ['preview', 'App\\Model\\Order', '--root', example], 0);
console.log(`

To try it in VS Code:

  code --install-extension jms-lens.vsix
  code ${example} ${example}/src/Model/Order.php

Then click "Preview serialization" above the class.`);
