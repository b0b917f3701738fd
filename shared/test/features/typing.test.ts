import assert from 'node:assert/strict';
import { complete, definition, hover, inlayHints, outline, signatureHelp } from './unbound';
import { featurePlugins } from '../../src/integrations/features';
import { edit } from './editor';
import { fileOf, post, spell, spellings } from './fixtures';
import { application, linked } from './hateoas-fixtures';

const typed = [
  ['type', "array<string, MappingTable<'App\\Post::STATES'>>"],
  ['condition', "object.getAuthor().penName in ['a']"],
  ['group', 'card'],
];

describe('typing a mapping character by character', () => {
  for (const spelling of spellings) {
    it(`gets well-formed answers in the ${spelling} spelling`, async () => {
      const name = fileOf[spelling];
      const path = `/project/${name}`;
      const { project, workspace } = await edit(post(spelling, ''));
      const [before, after] = post(spelling, '§')[name].split('§');
      for (const source of typed.map(([option, value]) => spell(spelling, option, value))) {
        for (let length = 0; length <= source.length; length++) {
          const text = before + source.slice(0, length) + after;
          const offset = before.length + length;
          workspace.setOverlay(path, text);
          const ask = (feature) => feature(project, path, offset, featurePlugins);
          for (const { start, end } of ask(complete).items) {
            assert.ok(
              start <= offset && offset <= end && !text.slice(start, end).includes('\n'),
              source.slice(0, length),
            );
          }
          for (const span of [ask(hover)?.span ?? [], ask(definition).origin ?? []].flat()) {
            assert.ok(span.start <= span.end && span.end <= text.length, source.slice(0, length));
          }
          assert.notEqual(ask(signatureHelp)?.signatures.length, 0);
          assert.ok(inlayHints(project, path).every((hint) => hint.offset <= text.length));
          for (const { span, nameSpan } of outline(project, path).flatMap((root) => [
            root,
            ...root.children,
          ])) {
            assert.ok(span.start <= nameSpan.start && nameSpan.end <= span.end, source.slice(0, length));
          }
        }
      }
    });
  }
});

describe('typing a relation or a configuration character by character', () => {
  const texts = {
    ...Object.fromEntries(
      spellings.map((spelling) => {
        const { name, files } = linked(spelling);
        return [`${spelling} ${name}`, files[name]];
      }),
    ),
    'PHP config/jms.php': `<?php $c->extension('jms_serializer', ['default_context' => ['serialization' => ['groups' => ["a\\"", f(1)]]]]);`,
    'XML config/jms.xml': `<container xmlns:j="http://example.org/schema/dic/jms_serializer"><j:config><j:metadata debug="true"/></j:config></container>`,
  };
  for (const [title, whole] of Object.entries(texts)) {
    it(`gets well-formed completions in ${title}`, async () => {
      const path = `/project/${title.split(' ')[1]}`;
      const { project, workspace } = await edit(application);
      for (let offset = 0; offset <= whole.length; offset++) {
        for (const text of [whole.slice(0, offset), whole]) {
          workspace.setOverlay(path, text);
          for (const { start, end } of complete(project, path, offset, featurePlugins).items)
            assert.ok(start <= offset && offset <= end && end <= text.length, whole.slice(0, offset));
        }
      }
    });
  }
});
