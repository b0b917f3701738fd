import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectAt } from '../../shared/test/support/project';
import { previewWithPhp } from '../src/php-bridge';
import { jmsLens } from './support/command';
import { application, noteClass, SEED } from './support/kernel-application';
import { LspClient, projectOnDisk } from './support/lsp-client';

const scriptDirectory = join(__dirname, '../php');

for (const version of ['6.4', '7.4']) {
  describe(`a preview with the booted kernel of Symfony ${version}`, () => {
    let root: string;
    const mapMood = (attribute) => writeFileSync(join(root, 'src/Entity/Note.php'), noteClass(attribute));
    const preview = async (request, kernel = {}) => {
      const { project } = await projectAt(root);
      return previewWithPhp(project, request, {
        command: ['php'],
        timeoutMs: 50_000,
        scriptDirectory,
        kernel,
      });
    };
    const messages = ({ notes }) => notes.map(({ message }) => message).join('\n');
    const NOTE = { type: 'App\\Entity\\Note', sample: '{"id": 5, "bodyText": "a/b"}' };
    const reading = (payload) => ({ direction: 'deserialize', type: NOTE.type, payload });

    before(() => {
      root = projectOnDisk(application(version));
      const seeded = spawnSync('php', { cwd: root, input: SEED, encoding: 'utf8' });
      assert.equal(seeded.status, 0, seeded.stdout + seeded.stderr);
    });

    it("uses the application's services, settings and default context, and says what it booted", async () => {
      const { output, engine } = await preview(NOTE);
      assert.equal(output, '{"stamp":"prod at localhost","id":5,"bodyText":"a/b","mood":null}');
      assert.match(engine, /App\\Kernel booted in the environment "prod"$/);
    });

    it("lets the request's options win, and indents as PHP does", async () => {
      const { output } = await preview({ ...NOTE, groups: ['list'], serializeNull: false, pretty: true });
      assert.equal(output, '{\n    "id": 5\n}');
    });

    it('signs the viewer in', async () => {
      const result = await preview({ ...NOTE, viewer: { roles: ['ROLE_ADMIN'] } });
      assert.match(result.output, /"secret":"s"/);
      assert.match(messages(result), /stand-in user/);
    });

    it('sees a changed mapping, although the environment caches', async () => {
      mapMood("#[JMS\\SerializedName('feeling')]");
      const result = await preview(NOTE).finally(() => mapMood(''));
      assert.match(result.output, /"feeling":null/);
      assert.match(messages(result), /keeps its cached container/);
    });

    it('loads an entity whose id is in the payload, says so, and leaves out what Doctrine has not loaded', async () => {
      const result = await preview(reading('{"id": 1, "mood": "calm"}'));
      const { bodyText, mood, parent, replies } = JSON.parse(result.output);
      assert.deepEqual([bodyText, mood], ['stored', 'calm']);
      assert.deepEqual([parent['@class'], parent.id], [NOTE.type, 2]);
      assert.doesNotMatch(result.output, /lazy|initializ|Proxies/i);
      assert.ok('@unknown' in replies);
      assert.match(messages(result), /App\\Entity\\Note .* database/);
    });

    it('says that an entity without a row gives null', async () => {
      const result = await preview(reading('{"id": 99}'));
      assert.equal(result.output, 'null');
      assert.match(messages(result), /no such row/);
    });

    it("stops a flush of the application's code", async () => {
      const result = await preview(reading('{"id": 1, "bodyText": "flush me"}'));
      assert.equal(result.output, '(not evaluated)');
      assert.match(messages(result), /called flush\(\)/);
      assert.match((await preview(reading('{"id": 1}'))).output, /"bodyText":"stored"/);
    });

    it('says why a kernel does not boot', async () => {
      await assert.rejects(
        preview(NOTE, { environment: 'broken' }),
        /App\\Kernel could not be booted.*not today/,
      );
      await assert.rejects(preview(NOTE, { environment: 'dead' }), /ended while it booted the kernel/);
      await assert.rejects(preview(NOTE, { className: 'App\\Stamps' }), /is not a Symfony kernel/);
    });

    if (version === '6.4') return;

    it('notes the entity without the kernel too, and advises to boot it', async () => {
      const { project } = await projectAt(root);
      const notesFor = async (payload, more = {}) =>
        messages(
          await previewWithPhp(
            project,
            { ...reading(payload), ...more },
            { command: ['php'], scriptDirectory },
          ),
        );
      assert.match(
        await notesFor('{"id": 1}'),
        /loads that App\\Entity\\Note from the database[^]*boot its kernel/,
      );
      assert.match(await notesFor('<result><id>1</id></result>', { format: 'xml' }), /entity's id/);
      assert.doesNotMatch(await notesFor('{"mood": "calm"}'), /entity's id/);
      assert.doesNotMatch(await notesFor('{"id": 1}', { groups: ['other'] }), /entity's id/);
    });

    it('is asked for over LSP', async () => {
      const client = await LspClient.start(root, { initializationOptions: { trusted: true } });
      const request = {
        ...NOTE,
        command: ['php'],
        timeoutMs: 50_000,
        kernel: { className: '', environment: '' },
      };
      const { engine } = await client.request('jmsLens/previewWithPhp', request).finally(() => client.stop());
      assert.match(engine, /booted in the environment "prod"/);
    });

    it('boots another environment on request, from the command line too', () => {
      const run = jmsLens(root, ['preview', NOTE.type, '--kernel', '--env', 'dev', '--timeout', '50']);
      assert.match(run.stdout, /^\{"stamp":"dev at localhost"/, run.stderr);
      assert.match(run.stderr, /booted in the environment "dev" with debug/);
      assert.match(run.stderr, /Previews without PHP follow "prod"/);
    });
  });
}
