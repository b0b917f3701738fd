import assert from 'node:assert/strict';
import { describeSenders, groupSetsFor } from '../../src/index';
import { ROOT } from '../support/project';
import { action, application, groups, MAYBE_ADMIN } from './application';

function hoverOn(project, className, property) {
  const path = `${ROOT}/src/${className}.php`;
  const markdown = describeSenders(project, path, project.files.text(path).indexOf(`$${property};`) + 2);
  return markdown?.replace(/\*\*|`|GET |,/g, '').replace(/\s+/g, ' ');
}

describe('the hover on a mapped property', () => {
  it('names the endpoints whose groups let it and the way to it through', async () => {
    const project = await application([action('index', MAYBE_ADMIN), action('show', groups('detail'))]);
    assert.equal(hoverOn(project, 'Order', 'id'), 'Sent by 2 endpoints: /index /show');
    assert.equal(hoverOn(project, 'Customer', 'name'), 'Sent by 1 endpoint: /show');
    assert.equal(hoverOn(project, 'Order', 'margin'), 'Sent with conditional groups by 1 endpoint: /index');
    assert.equal(hoverOn(project, 'Customer', 'email'), 'No endpoint sends it.');
    assert.equal(hoverOn(project, 'Order', 'secret'), undefined);
  });

  it('follows nested groups, versions and depths', async () => {
    const Tree = `class Tree {
      #[JMS\\MaxDepth(1)] public Order $order;
      #[JMS\\Since('2')] public int $age;
    }`;
    const project = await application(
      [
        action('nested', "->setGroups(['detail', 'customer' => ['list']])"),
        action('old', "->setVersion('1')->enableMaxDepthChecks()", { type: 'Tree' }),
        action('deep', '', { type: 'Tree' }),
      ],
      { Tree },
    );
    assert.equal(hoverOn(project, 'Customer', 'email'), 'Sent by 2 endpoints: /nested /deep');
    assert.equal(hoverOn(project, 'Customer', 'name'), 'Sent by 1 endpoint: /deep');
    assert.equal(hoverOn(project, 'Order', 'note'), 'Sent by 2 endpoints: /old /deep');
    assert.equal(hoverOn(project, 'Tree', 'age'), 'Sent by 1 endpoint: /deep');
  });

  it('counts subclasses and the users of a trait', async () => {
    const project = await application([action('index', groups('list'))], {
      Rush: "class Rush extends Order { use Timed; #[JMS\\Groups(['list'])] public int $secret; }",
      Timed: "trait Timed { #[JMS\\Groups(['list'])] public int $due; }",
    });
    assert.equal(hoverOn(project, 'Timed', 'due'), 'Sent by 1 endpoint: /index');
    assert.equal(hoverOn(project, 'Order', 'secret'), 'Sent by 1 endpoint: /index');
  });

  it('gives no all-clear where a class, a value or the groups are unknown', async () => {
    const project = await application(
      [
        action('any', groups('never'), { data: 'load()' }),
        action('boxed', groups('never'), { type: 'Box' }),
        action('asked', "->setGroups($request->query->all('groups'))"),
        action('other', groups('list'), { data: 'load()' }),
      ],
      { Box: "class Box { #[JMS\\Groups(['never'])] public $content; }" },
    );
    assert.match(
      hoverOn(project, 'Order', 'note'),
      /^No endpoint is known to send it\. Might .*: \/any \/boxed \/asked$/,
    );
  });

  it('gives none where only some responses set groups', async () => {
    const context = "->setGroups(['list'])";
    const some = action('some', '').replace(
      'return',
      `if ($request->get('a')) return new Response($this->serializer->serialize($order, 'json', SerializationContext::create()${context}));\nreturn`,
    );
    assert.match(hoverOn(await application([some]), 'Order', 'note'), /: \/some$/);
  });

  it('gives none where routes cannot be read, and is silent without endpoints', async () => {
    const files = { 'config/routes/more.yaml': 'more: { resource: ., type: plugins }' };
    const project = await application([action('index', groups('list'))], {}, files);
    assert.match(hoverOn(project, 'Order', 'note'), /^No endpoint is known to send it\. Some routes/);
    assert.equal(hoverOn(await application([]), 'Order', 'id'), undefined);
  });
});

describe('the sets of groups for a picker', () => {
  it('are those of the endpoints that send the class, first where it is outermost', async () => {
    const project = await application([
      action('index', MAYBE_ADMIN),
      action('show', groups('detail')),
      action('edit', groups('detail')),
      action('card', groups('card'), { type: 'Customer' }),
    ]);
    assert.deepEqual(groupSetsFor(project, { type: 'array<App\\Customer>' }), [
      { groups: ['card'], endpoints: ['GET /card'] },
      { groups: ['detail'], endpoints: ['GET /show', 'GET /edit'] },
    ]);
    const ofIndex = groupSetsFor(project, { type: '', endpoint: 'index' });
    assert.deepEqual(ofIndex.map((set) => String(set.groups.toSorted())).sort(), [
      'admin,list',
      'detail',
      'list',
    ]);
  });
});
