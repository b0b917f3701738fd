import assert from 'node:assert/strict';
import { complete, definition, hover } from './unbound';
import { valueAt } from '../../src/text/value-node';
import { edit } from './editor';
import { post } from './fixtures';

describe('a feature plug-in', () => {
  it('gets completion and definition for the strings that it points out', async () => {
    const { project, path, offset, textAt } = await edit(post('yaml', '', 'link: object.tit$0le'));
    const sites = () => {
      const { string } = valueAt(project.files.yaml(path).root, 'App\\Post', 'link');
      return [{ role: 'expression', className: 'App\\Post', path, string }];
    };
    const plugins = { features: [{ sites }], serializer: [] };
    assert.equal(complete(project, path, offset, plugins).items[0].label, 'title');
    assert.deepEqual(definition(project, path, offset, plugins).targets.map(textAt), ['title']);
  });

  it('answers where JMS has nothing to say', async () => {
    const { project, path, offset } = await edit(post('yaml', '', 'route: po$0st'));
    const span = { start: offset, end: offset };
    const plugin = {
      complete: () => [{ label: 'post_show', kind: 'value', newText: 'post_show', ...span }],
      hover: () => ({ span, markdown: 'GET /posts' }),
      definition: () => [{ path, ...span }],
    };
    const ask = (feature) => feature(project, path, offset, { features: [plugin], serializer: [] });
    assert.deepEqual(
      [ask(complete).items, ask(hover), ask(definition).targets],
      [plugin.complete(), plugin.hover(), plugin.definition()],
    );
  });
});
