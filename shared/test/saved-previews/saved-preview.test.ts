import assert from 'node:assert/strict';
import { loadSavedPreview, savedPreviewFiles } from '../../src/saved-previews/saved-preview';
import { InvalidRequest } from '../../src/samples/invalid-request';

const optionsFile = '.jms-lens/previews/paid.preview.json';
const plain = (value) => JSON.parse(JSON.stringify(value));
const load = (files, name = 'paid') => plain(loadSavedPreview(name, (path) => files.get(path)));
const loadOptions = (text) => load(new Map([[optionsFile, text]]));
const refusal = (pattern) => (error) => error instanceof InvalidRequest && pattern.test(error.message);

describe('saved previews', () => {
  it('keeps the options and the exact text of the sample', () => {
    const options = {
      type: 'array<App\\Order>',
      groups: { 0: 'list', author: ['card'] },
      version: '2.1',
      serializeNull: false,
      viewer: { roles: ['ROLE_ADMIN'] },
    };
    const sample = '// paid\r\n[{"2": 1.0, "1": 9223372036854775807,},\t]';
    assert.deepEqual(load(savedPreviewFiles('paid', options, { sample })), { ...options, sample });
  });

  it('keeps a malformed payload and its target', () => {
    const options = {
      type: 'App\\Order',
      method: 'PUT',
      format: 'xml',
      errorStyle: 'form',
      secured: true,
      validationGroups: ['edit'],
    };
    const texts = { payload: '<order><id>', target: '{"id": 1}' };
    const files = savedPreviewFiles('paid', options, texts);
    assert.equal(files.get('.jms-lens/previews/paid.payload.xml'), '<order><id>');
    assert.deepEqual(load(files), { ...options, ...texts });
  });

  it('writes the version first, and marks the files of an earlier save for removal', () => {
    const files = savedPreviewFiles('paid', { direction: 'deserialize', type: 'A' }, { payload: '{}' });
    assert.deepEqual(Object.fromEntries(files), {
      [optionsFile]: '{\n  "formatVersion": 1,\n  "type": "A",\n  "direction": "deserialize"\n}\n',
      '.jms-lens/previews/paid.sample.jsonc': undefined,
      '.jms-lens/previews/paid.payload.json': '{}',
      '.jms-lens/previews/paid.payload.xml': undefined,
      '.jms-lens/previews/paid.target.jsonc': undefined,
    });
  });

  it('reads comments, trailing commas and a byte order mark, and needs no sample', () => {
    assert.deepEqual(loadOptions('\uFEFF// ours\n{"formatVersion": 1, "type": "A",}'), { type: 'A' });
  });

  for (const [text, message] of [
    ['{"formatVersion": 2, "other": 1}', /newer JMS Lens/],
    ['{"type": "A"}', /"formatVersion" must be 1/],
    ['{"formatVersion": 1}', /"type" is missing/],
    ['{"formatVersion": 1, "type": "A", "format": "csv"}', /"format" must be one of json, xml/],
    ['{"formatVersion": 1, "type": "A", "groups": [1]}', /"groups" must be a list/],
    ['{"formatVersion": 1, "type": "A", "viewer": {"jwt": "a.b.c"}}', /"viewer" must be/],
    ['{"formatVersion": 1, "type": "A", "__proto__": {}}', /"__proto__" is not an option/],
    ['{"formatVersion": 1, "type": "A", "direction": "deserialize"}', /paid\.payload\.json is missing/],
    ['{\n"type" "A"}', /paid\.preview\.json:2 is not valid JSON/],
    ['{\r"type" "A"}', /paid\.preview\.json:2 is not valid JSON/],
    ['[]', /must hold a JSON object/],
    ['['.repeat(100_000), /more than 1000 lists/],
  ]) {
    it(`refuses ${text.slice(0, 70).replace('\n', '').replace('\r', '␍')}`, () => {
      assert.throws(() => loadOptions(text), refusal(message));
    });
  }

  it('names the file of a preview that does not exist', () => {
    assert.throws(() => load(new Map(), 'other'), refusal(/other\.preview\.json is missing/));
  });

  it('refuses a name that leaves the folder', () => {
    assert.throws(() => load(new Map(), '../paid'), refusal(/cannot name/));
    assert.throws(() => savedPreviewFiles('a/b', { type: 'A' }, {}), refusal(/cannot name/));
  });
});
