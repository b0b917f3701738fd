import assert from 'node:assert/strict';
import { previewIn } from '../serializer/projects';
import { application, factory, handler, php } from './fixtures';

const FORMAT = "private string $format = 'Y'";
const TRANSLATOR = 'private ?\\Acme\\Translator $translator = null';

async function previewWith(files, parameters = FORMAT, result = '$this->format') {
  const { output, notes } = await previewIn(
    application({
      'src/MoneyHandler.php': handler(
        "['type' => 'Money', 'format' => 'json', 'direction' => 1, 'method' => 'write']",
        `function __construct(${parameters}) {} function write() { return ${result}; }`,
      ),
      ...files,
    }),
    { type: 'Money', sample: '1' },
  );
  return [output, ...notes.map(({ kind }) => kind)];
}

const DEFAULT = ['"Y"'];
const UNKNOWN = ['"(not evaluated)"', 'not-evaluated'];
const services = (yaml: string) => ({
  'config/services.yaml': `services:\n  ${yaml}\n  App\\: { resource: ../src, autoconfigure: true }`,
});

describe("an optional parameter of a handler's constructor", () => {
  it('keeps its default where nothing is passed', async () => {
    assert.deepEqual(await previewWith(services('App\\MoneyHandler: { public: true }')), DEFAULT);
    assert.deepEqual(await previewWith({}, `${FORMAT}, ${TRANSLATOR}`), DEFAULT);
  });

  for (const [way, files] of Object.entries({
    new: { 'src/Factory.php': factory("return new MoneyHandler('d.m.Y');") },
    'arguments in YAML': services('App\\MoneyHandler: { arguments: [d.m.Y] }'),
    "YAML's short form": services('App\\MoneyHandler: [d.m.Y]'),
    'a binding': services('_defaults: { bind: { string $format: d.m.Y } }'),
    'arguments in XML': {
      'config/services.xml':
        '<container><services><service id="a" class="App\\MoneyHandler"><argument>d.m.Y</argument></service></services></container>',
    },
    'arguments in PHP': {
      'config/services.php': php(
        "return function ($c) { $c->services()->set(App\\MoneyHandler::class)->args(['d.m.Y']); };",
      ),
    },
  })) {
    it(`is not guessed when it is filled by ${way}`, async () =>
      assert.deepEqual(await previewWith(files), UNKNOWN));
  }

  it('is not guessed under #[Autowire]', async () =>
    assert.deepEqual(await previewWith({}, `#[Autowire('%format%')] ${FORMAT}`), UNKNOWN));

  it('may be autowired, unless the project creates the handler itself', async () => {
    const result = "$this->translator ? 'translated' : 'Y'";
    assert.deepEqual(await previewWith({}, TRANSLATOR, result), UNKNOWN);
    assert.deepEqual(
      await previewWith({ 'src/Factory.php': factory('return new MoneyHandler();') }, TRANSLATOR, result),
      DEFAULT,
    );
  });
});
