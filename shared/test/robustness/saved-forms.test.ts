import assert from 'node:assert/strict';
import { complete } from '../features/unbound';
import { featurePlugins } from '../../src/integrations/features';
import { applyEdits } from '../../src/text/edit';
import { allDiagnostics, fixture, open, previewOrRefusal } from './support';

const BOM = '\ufeff';
const utf16 = (text) => Buffer.from(BOM + text.replace(/encoding="UTF-8"/i, 'encoding="UTF-16"'), 'utf16le');
const declaring = (encoding) => (text) =>
  Buffer.from(
    `${text.replace(/^(<\?xml.*?\?>)?/, `<?xml version="1.0" encoding="${encoding}"?>`)}<!-- caf\xe9 -->`,
    'latin1',
  );
const tabs = (text) => text.replace(/^( {4})+/gm, (indentation) => '\t'.repeat(indentation.length / 4));
const isAscii = (text) => Buffer.byteLength(text) === text.length;
const commented = (text) => `// café\n${text.replace(/\s*\}\s*$/, ', /* more */ }')}`;

/** Ways to save a project that PHP and its libraries do not mind: a name, the files, and what is done to them. */
const FORMS: [string, RegExp, (text: string) => string | Uint8Array][] = [
  ['CRLF', /./, (text) => text.replaceAll('\n', '\r\n')],
  ['CR', /./, (text) => text.replaceAll('\n', '\r')],
  ['no last line break', /./, (text) => text.trimEnd()],
  ['tabs', /\.(php|xml|json)$/, tabs],
  ['a byte order mark', /\.xml$|jms-lens\.json$/, (text) => BOM + text],
  ['UTF-16', /\.xml$|jms-lens\.json$/, utf16],
  ['big-endian UTF-16', /\.xml$/, (text) => utf16(text).swap16()],
  ['XML in Latin-1', /\.xml$/, (text) => (isAscii(text) ? declaring('ISO-8859-1')(text) : text)],
  ['XML in Windows-1252', /\.xml$/, (text) => (isAscii(text) ? declaring('windows-1252')(text) : text)],
  [
    'a Latin-1 comment',
    /\.php$/,
    (text) => Buffer.concat([Buffer.from(text), Buffer.from('// \xe9', 'latin1')]),
  ],
  ['a commented project file', /jms-lens\.json$/, commented],
];
const ROOTS = ['/home/Zoë Ünal/100% #1 [new] (old)/app', 'c:/Users/Zoë/My App'];

const saved = (files, which, save) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, which.test(path) ? save(text) : text]),
  );

/** What the forms above change on purpose. */
const plain = (text) =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/^\t+/gm, (indentation) => '    '.repeat(indentation.length))
    .replace(/<\?xml.*?\?>|<!-- café -->|\/\/ [é\ufffd]/g, '')
    .trim();

function edited(project, path, edits) {
  const text = project.files.text(path);
  const result = applyEdits(text, edits);
  if (text.includes('\r\n')) assert.doesNotMatch(result, /(?<!\r)\n|\r(?!\n)/, `mixed line ends in ${path}`);
  return plain(result);
}

/** Each diagnostic, with the text that it marks and the texts that its fixes and the best completion leave. */
function findings(project) {
  const relative = (text) => text.replaceAll(project.root, '');
  return allDiagnostics(project).map(
    ({ code, severity, message, location: { path, start, end }, fixes }) => ({
      what: relative(`${path} ${severity} ${code} ${message}`),
      marked: plain(project.files.text(path).slice(start, end)),
      fixes: fixes?.().map(({ changes: [change] }) =>
        change.kind === 'edit' ? edited(project, change.path, change.edits) : change.kind,
      ),
      completed: complete(project, path, end, featurePlugins)
        .items.slice(0, 1)
        .map((item) => edited(project, path, [item, ...(item.additionalEdits ?? [])])),
    }),
  );
}

function previews(project, files) {
  return JSON.parse(files['cases.json']).map(({ request }) => {
    const { output, error, refusal } = previewOrRefusal(project, request);
    return output ?? refusal ?? error?.message.replaceAll(project.root, '');
  });
}

const SUBJECTS = [
  ['diagnostics/php', findings],
  ['diagnostics/files', findings],
  ['diagnostics/symfony', findings],
  ['previews/files', previews],
] as const;

for (const [name, observe] of SUBJECTS) {
  describe(`the results for ${name}`, () => {
    const files = fixture(name);
    let expected;
    before(async () => {
      expected = observe((await open(files)).project, files);
      assert.ok(expected.length > 1);
    });

    for (const [form, which, save] of FORMS) {
      if (!Object.keys(files).some((path) => which.test(path))) continue;
      it(`stay with ${form}`, async () => {
        const { project } = await open(saved(files, which, save));
        assert.deepEqual(observe(project, files), expected);
      });
    }

    for (const root of ROOTS) {
      it(`stay in ${root}`, async () =>
        assert.deepEqual(observe((await open(files, root)).project, files), expected));
    }
  });
}
