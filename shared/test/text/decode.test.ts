import assert from 'node:assert/strict';
import { decodeFile, encodeFile } from '../../src/text/decode';

const xml = (encoding: string, content = 'é') =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n<a>${content}</a>`;
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();

describe('file encodings', () => {
  const files = [
    ['UTF-8 with CRLF', Buffer.from('<?php\r\n// é'), '<?php\r\n// é', { charset: 'utf-8', bom: false }],
    ['UTF-8 with a mark', Buffer.from('\ufeffa: é'), 'a: é', { charset: 'utf-8', bom: true }],
    [
      'Latin-1 PHP',
      Buffer.from('<?php // é', 'latin1'),
      '<?php // é',
      { charset: 'latin1', bom: false, mismatch: 'invalid-bytes' },
    ],
    [
      'XML in Latin-1',
      Buffer.from(xml('ISO-8859-1'), 'latin1'),
      xml('ISO-8859-1'),
      { charset: 'latin1', bom: false },
    ],
    [
      'XML in Windows-1251',
      Buffer.from(xml('windows-1251', '\xff'), 'latin1'),
      xml('windows-1251', 'я'),
      { charset: 'windows-1251', bom: false },
    ],
    [
      'XML in Windows-1252',
      Buffer.from(xml('Windows-1252', '\x80'), 'latin1'),
      xml('Windows-1252', '€'),
      { charset: 'windows-1252', bom: false },
    ],
    [
      'UTF-16 with a mark',
      Buffer.from(`\ufeff${xml('UTF-16')}`, 'utf16le'),
      xml('UTF-16'),
      { charset: 'utf-16le', bom: true },
    ],
    ['big-endian UTF-16', utf16be(xml('UTF-16')), xml('UTF-16'), { charset: 'utf-16be', bom: false }],
    [
      'UTF-8 that claims to be UTF-16',
      Buffer.from(xml('UTF-16')),
      xml('UTF-16'),
      { charset: 'utf-8', bom: false, mismatch: 'invalid-bytes' },
    ],
    [
      'an unknown encoding',
      Buffer.from(xml('klingon')),
      xml('klingon'),
      { charset: 'utf-8', bom: false, mismatch: 'unsupported-encoding' },
    ],
    ['an empty file', Buffer.alloc(0), '', { charset: 'utf-8', bom: false }],
  ];
  for (const [name, bytes, text, encoding] of files) {
    it(`reads ${name} and writes the same bytes back`, () => {
      assert.deepEqual(decodeFile(bytes), { text, encoding });
      assert.deepEqual(encodeFile(text, encoding), bytes);
    });
  }

  it('refuses to write a character that the encoding lacks', () => {
    for (const charset of ['latin1', 'windows-1251'])
      assert.equal(encodeFile('日', { charset, bom: false }), undefined);
  });
});
