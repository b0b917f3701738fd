import assert from 'node:assert/strict';
import { join } from 'node:path';
import { projectAt, projectOf } from '../../shared/test/support/project';
import { previewWithPhp } from '../src/php-bridge';
import { setupNotes } from '../../shared/src/index';

const scriptDirectory = join(__dirname, '../php');
const request = { sample: '1' };

/** Node stands in for a PHP command that misbehaves. */
const node = (code: string, ...args: string[]) => [process.execPath, '-e', code, ...args];
const send = (message: string) => `console.log('\\n@jms-lens ' + JSON.stringify(${message}));`;

describe('the PHP bridge', () => {
  let project;
  before(async () => ({ project } = await projectAt(__dirname)));
  const run = (command, timeoutMs?) =>
    previewWithPhp(project, request, { command, timeoutMs, scriptDirectory });

  it('advises when the command is empty or missing', async () => {
    await assert.rejects(run([]), /command is empty/);
    await assert.rejects(run([join(__dirname, 'no-such-php')]), /could not be started.*Install PHP/);
  });

  it('shows what a command printed instead of an answer', () =>
    assert.rejects(
      run(node('console.error("no such service: app")')),
      /gave no answer.*no such service: app/,
    ));

  it('stops a command at the time limit', () =>
    assert.rejects(run(node('setInterval(() => {}, 1000)'), 200), /did not answer within 0.2 s/));

  it('stops a command that prints without end', () =>
    assert.rejects(
      run(node('const more = () => process.stdout.write("x".repeat(2 ** 20), more); more()'), 50_000),
      /more than 16 MB/,
    ));

  it("notes the project's code that the runner leaves out", async () => {
    const { project } = await projectOf({
      'src/Maker.php': String.raw`<?php namespace App; class Maker implements \JMS\Serializer\Construction\ObjectConstructorInterface {}`,
    });
    const notes = (direction) => setupNotes(project, direction).map(({ message }) => message);
    assert.match(notes('deserialize').join(), /object constructor App\\Maker is not run/);
    assert.deepEqual(notes('serialize'), []);
  });

  it('passes arguments as they are, without a shell', async () => {
    const echo = send('{ engine: "e" }') + send('{ output: process.argv[1] }');
    assert.equal((await run(node(echo, 'a b; $HOME'))).output, 'a b; $HOME');
  });
});
