import assert from 'node:assert/strict';
import { changesInFile, classOutlines, endpointOutlines, markOf, messageOfChange } from '../../src/index';
import { DEFAULT_MANIFEST, ROOT } from '../support/project';
import { compared, php, summaryOf, user } from './support';

const action = (name, path, body) =>
  `#[Route('${path}', name: '${name}', methods: ['GET'])] public function ${name}(User $user, Card $card, bool $all) { ${body} }`;
const sends = (data, groups) =>
  `return new Response($this->serializer->serialize(${data}, 'json', SerializationContext::create()->setGroups(${groups})));`;
const SHOW = action('show', '/users/{id}', sends('$user', "['detail']"));

const before = {
  'composer.json': DEFAULT_MANIFEST.replace('"require":{', '"require":{"symfony/framework-bundle":"^7.0",'),
  'config/routes.yaml': 'controllers:\n  resource: ../src/Controller/\n  type: attribute\n',
  'src/Controller/UserController.php': php(
    `use App\\{Card, User};
use JMS\\Serializer\\{SerializationContext, SerializerInterface};
use Symfony\\Component\\HttpFoundation\\Response;
use Symfony\\Component\\Routing\\Attribute\\Route;
class UserController {
public function __construct(private SerializerInterface $serializer) {}
${action('index', '/users', sends('[$user]', "['list']"))}
${SHOW}
}`,
    'App\\Controller',
  ),
  ...user(`#[S\\Groups(['list', 'detail'])]
public string $name;
#[S\\Groups(['detail'])]
public string $email;
#[S\\Groups(['admin'])]
public string $resetToken;`),
  'src/Card.php': php(
    "class Card { #[S\\Groups(['detail'])] public string $name; #[S\\Groups(['detail'])] public int $rank; }",
  ),
};

async function changesAfter(...edits) {
  const { changes } = await compared({ before, after: edits });
  return changes.map((change) => `${summaryOf(change)}: ${change.endpoints.map(({ route }) => route)}`);
}

describe('changes and endpoints', () => {
  it('names only the endpoints whose groups let a changed key pass', async () => {
    assert.deepEqual(await changesAfter(['string $email', 'int $email']), [
      'breaking type-changed User.email: show',
    ]);
    assert.deepEqual(await changesAfter(["Groups(['admin'])", "Groups(['admin', 'list'])"]), [
      'exposed groups-changed User.reset_token: index',
    ]);
  });

  it("tells each key that an action's groups add or take, a secret first", async () => {
    assert.deepEqual(await changesAfter(["setGroups(['detail'])", "setGroups(['list', 'admin'])"]), [
      'exposed endpoint-changed User.reset_token: show',
      'breaking endpoint-changed User.email: show',
    ]);
  });

  it('tells a key that now depends on the request', async () => {
    assert.deepEqual(
      await changesAfter(["setGroups(['detail'])", "setGroups($all ? ['list', 'detail'] : ['list'])"]),
      ['breaking endpoint-changed User.email: show'],
    );
  });

  it('compares the keys of two types that an action sends', async () => {
    assert.deepEqual(await changesAfter(['serialize($user', 'serialize($card']), [
      'breaking endpoint-changed User.email: show',
      'exposed endpoint-changed Card.rank: show',
    ]);
    assert.deepEqual(await changesAfter(['serialize($user', 'serialize([$user]']), [
      'breaking endpoint-changed: show',
    ]);
  });

  it('is not silent about an exclusion strategy that an action adds', async () => {
    assert.deepEqual(
      await changesAfter([
        "setGroups(['detail'])",
        "setGroups(['detail'])->addExclusionStrategy($this->filter)",
      ]),
      ['unknown endpoint-changed: show'],
    );
  });

  it('lets a group that is renamed everywhere reach no endpoint', async () => {
    assert.deepEqual(await changesAfter(["'list'", "'short'"]), ['breaking groups-changed User.name: ']);
  });

  it('tells a path that changes or goes, and not a renamed route or placeholder', async () => {
    assert.deepEqual(await changesAfter(['/users/{id}', '/people/{id}']), [
      'breaking endpoint-changed: show',
    ]);
    assert.deepEqual(await changesAfter([SHOW, '']), ['breaking endpoint-removed: show']);
    assert.deepEqual(await changesAfter(["name: 'show'", "name: 'get'"]), []);
    assert.deepEqual(await changesAfter(['{id}', '{user}']), []);
  });

  it('tells routes that cannot be read once, and not each endpoint as gone', async () => {
    assert.deepEqual(await changesAfter(['type: attribute', 'type: made_up']), [
      'unknown endpoint-changed: index,show',
    ]);
  });

  it('is not silent about groups that can no longer be read', async () => {
    assert.deepEqual(await changesAfter(["setGroups(['detail'])", 'setGroups(unserialize(getenv("G")))']), [
      'unknown endpoint-changed: show',
    ]);
  });

  it("tells the bundle's default for null once", async () => {
    const settings = (value) => ({
      'composer.json': DEFAULT_MANIFEST.replace(
        '"jms/serializer"',
        '"jms/serializer-bundle":"^5.4","jms/serializer"',
      ),
      'config/packages/jms_serializer.yaml': `jms_serializer:\n  default_context:\n    serialization:\n      serialize_null: ${value}\n`,
    });
    const { changes } = await compared({ before: { ...before, ...settings(true) }, after: settings(false) });
    assert.deepEqual(changes.map(summaryOf), ['breaking setting-changed']);
    assert.match(changes[0].location.path, /jms_serializer\.yaml$/);
  });

  it('names the secrets that a new key leads to', async () => {
    const { changes } = await compared({
      before,
      after: [['public int $rank;', "public int $rank; #[S\\Groups(['admin'])] public User $owner;"]],
    });
    assert.equal(
      messageOfChange(changes[0]),
      'Card.owner is newly sent. "owner.reset_token" looks like a secret.',
    );
  });

  it("follows a file's edits, at their lines", async () => {
    const { comparison, workspace } = await compared({ before, after: {} });
    const path = `${ROOT}/src/User.php`;
    const marksFor = (from, to) => {
      const text = before['src/User.php'].replace(from, to);
      workspace.setOverlay(path, text);
      return changesInFile(comparison, path).map((change) => [
        text.slice(change.location.start).split('\n')[0],
        markOf(change),
      ]);
    };
    assert.deepEqual(marksFor("['admin']", "['list']"), [
      ["S\\Groups(['list'])]", 'possible secret, newly sent by GET /users'],
    ]);
    assert.deepEqual(marksFor("'list', ", ''), [
      ["S\\Groups(['detail'])]", 'clients lose this key: GET /users'],
    ]);
    assert.deepEqual(marksFor("#[S\\Groups(['detail'])]\npublic string $email;\n", ''), [
      ["#[S\\Groups(['admin'])]", 'clients lose the key "email"'],
    ]);
    assert.deepEqual(marksFor('public', 'private'), []);
  });

  it('outlines a class with its conditions, and an endpoint with what its context lets pass', async () => {
    const { comparison } = await compared({ before, after: [['string $email', '?int $email']] });
    const { before: was, after: is } = classOutlines(comparison, 'App\\User');
    assert.match(was, /^"email": a string\n {4}groups: "detail"$/m);
    assert.match(is, /^"email": an integer, may be null$/m);
    assert.match(
      endpointOutlines(comparison, 'index').after,
      /a list \(each an object of "User"\)\n {4}"name": a string\n$/,
    );
  });
});
