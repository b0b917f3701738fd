import { commands } from 'vscode';
import { click, discardEditors, lens, open, perform, previewEditor, previewShows, type } from './support';

const CONTROLLER = 'src/Controller/OrderController.php';
const LIST = /^GET \/api\/orders → \{items: Order\[\], total\} \(list, maybe Default\)$/;

async function follow(uri, title) {
  const { command, arguments: args } = await lens(uri, title);
  await commands.executeCommand(command, ...args);
}

async function controlShows(title) {
  await lens((await previewEditor()).document.uri, title);
}

describe('an endpoint', () => {
  afterEach(discardEditors);

  it('has a lens that opens its response, with the conditional groups a click away', async () => {
    const { uri } = await open(CONTROLLER, 'function show');
    await follow(uri, LIST);
    await previewShows(/GET \/api\/orders\n\{\n\s+"items": \[[^]*"total": 1/);
    await controlShows(/^Groups: list$/);
    await click(/^Conditional groups: off/);
    await controlShows(/^Groups: list, Default$/);
    await follow(uri, LIST);
    await controlShows(/^Conditional groups: off/);
    await follow(uri, /^with Default/);
    await controlShows(/^Conditional groups: on/);
  });

  it('is what a preview command means inside its action, and follows an edit', async () => {
    const document = await open(CONTROLLER, "$order, ['Default']");
    await perform('preview');
    await previewShows(/order_show/);
    await type(document, "$order, ['Default']", "$order, ['list']");
    await lens(document.uri, /\{id\} → Order \(list\)/);
    await controlShows(/^Groups: list$/);
  });

  it('is asked for elsewhere in the controller', async () => {
    await open(CONTROLLER, '__construct');
    await perform('showSchema', '{id}');
    await previewShows(/"title": "GET \/api\/orders\/\{id\}"/);
  });

  it('offers its groups to the picker of a class', async () => {
    await open('src/Model/Order.php');
    await perform('preview');
    await click(/^Groups: /, 'list, Default');
    await controlShows(/^Groups: list, Default$/);
  });

  it('is described alone and with all others', async () => {
    await perform('previewEndpoint', '{id}');
    await previewShows(/order_show/);
    await perform('showApiSchema');
    await previewShows(/"\/api\/orders\/\{id\}": \{/);
    await click(/^OpenAPI/, 'TypeScript');
    await previewShows(/export interface Endpoints/);
  });
});
