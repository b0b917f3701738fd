import assert from 'node:assert/strict';
import { diagnose } from '../../src/index';
import { action, application, CLASSES, CONTROLLER, groups, MAYBE_ADMIN } from './application';

const documents = (content) => ({
  above: `#[OA\\Response(response: 200, description: '', content: ${content})]`,
});
const model = (more, type = 'Order') => documents(`new Model(type: ${type}::class${more})`);
const LIST = model(", groups: ['list']");
const DETAIL = model(", groups: ['detail']");

async function findings(oneAction, classes, files) {
  return diagnose(await application([oneAction], classes, files), CONTROLLER)
    .filter(({ code }) => code === 'nelmio-keys-differ')
    .map(({ severity, message }) => `${severity}: ${message.replace('GET /a ', '')}`);
}

describe("Nelmio's documentation", () => {
  const order = (before, after) => ({ Order: CLASSES.Order.replace(before, after) });
  const cases = {
    'lacks a key': [[action('a', groups('detail'), LIST)], 'warning: sends the undocumented "customer".'],
    'has a key too many': [
      [action('a', groups('list'), DETAIL)],
      'warning: never sends the documented "customer".',
    ],
    'has all keys without groups': [
      [action('a', groups('detail'), model(''))],
      'warning: never sends the documented "margin", "note".',
    ],
    'lacks a conditional key': [
      [action('a', MAYBE_ADMIN, LIST)],
      'info: may send the undocumented "margin".',
    ],
    'names another class': [
      [action('a', groups('list'), model(", groups: ['list']", 'Customer'))],
      'warning: never sends the documented "email", and sends the undocumented "id". It sends Order, not the documented class.',
    ],
    'differs for a class that has a subclass': [
      [action('a', groups('list'), DETAIL), { Rush: 'class Rush extends Order {}' }],
      'info: never sends the documented "customer".',
    ],
    'differs in an alias': [
      [
        action('a', groups('detail'), documents("new OA\\JsonContent(ref: '#/components/schemas/Row')")),
        {},
        {
          'config/packages/nelmio.yaml':
            'nelmio_api_doc: { models: { names: [{ alias: Row, type: App\\Order, groups: [list] }] } }',
        },
      ],
      'warning: sends the undocumented "customer".',
    ],
    'has other groups with the same keys': [[action('a', groups('list', 'card'), LIST)]],
    'has a conditional key': [[action('a', MAYBE_ADMIN, model(", groups: ['list', 'admin']"))]],
    'has its groups in a context': [
      [action('a', groups('list'), model(", serializationContext: ['groups' => ['list']]"))],
    ],
    'has groups that cannot be read': [[action('a', groups('list'), model(', groups: \\Lib\\Groups::LIST'))]],
    'is of an action with unknown groups': [[action('a', "->setGroups($request->get('groups'))", LIST)]],
    'is all that names the class': [[action('a', groups('detail'), { ...LIST, data: 'load()' })]],
    'ignores the key': [
      [action('a', groups('list'), DETAIL), order('public Customer', '#[Ignore] public Customer')],
    ],
    'is written out on the class': [
      [
        action('a', groups('detail'), LIST),
        order('class', "#[OA\\Schema(properties: [new OA\\Property(property: 'customer')])] class"),
      ],
    ],
    'is not installed': [
      [action('a', groups('detail'), LIST), {}, { 'composer.json': '{"require": {"jms/serializer": "^3"}}' }],
    ],
  };
  for (const [title, [parts, expected]] of Object.entries(cases))
    it(`is ${expected ? '' : 'not '}reported where it ${title}`, async () =>
      assert.deepEqual(await findings(...parts), expected ? [expected] : []));
});
