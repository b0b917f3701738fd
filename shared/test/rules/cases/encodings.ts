import { filesOf } from '../case';

const BOM = '\ufeff';
const php = filesOf({ php: "#[JMS\\Type('string')] public $v = 'x'; // café" });
const yaml = filesOf({ php: 'public $v = 1;', yaml: 'xml_root_name: café' });
const xml = filesOf({ php: 'public $v = 1;', xml: '<!-- café -->' });

function saved(
  files: Record<string, string>,
  path: string,
  encoding: BufferEncoding,
  change = (text: string) => text,
) {
  return { ...files, [path]: Buffer.from(change(files[path]), encoding) };
}

/** Projects with one file saved in another way, and whether PHP rejects that. */
export const encodings = [
  {
    title: 'PHP with a byte order mark',
    rejected: true,
    files: saved(php, 'src/A.php', 'utf8', (text) => BOM + text),
  },
  { title: 'PHP in Latin-1', rejected: false, files: saved(php, 'src/A.php', 'latin1') },
  {
    title: 'YAML with a byte order mark',
    rejected: true,
    files: saved(yaml, 'map/A.yml', 'utf8', (text) => BOM + text),
  },
  {
    title: 'YAML with a byte order mark and a comment',
    rejected: true,
    files: saved(yaml, 'map/A.yml', 'utf8', (text) => `${BOM}# A\n${text}`),
  },
  { title: 'YAML in Latin-1', rejected: true, files: saved(yaml, 'map/A.yml', 'latin1') },
  {
    title: 'XML with a byte order mark',
    rejected: false,
    files: saved(xml, 'map/A.xml', 'utf8', (text) => BOM + text),
  },
  {
    title: 'XML in UTF-16',
    rejected: false,
    files: saved(xml, 'map/A.xml', 'utf16le', (text) => BOM + text),
  },
  { title: 'XML in undeclared Latin-1', rejected: true, files: saved(xml, 'map/A.xml', 'latin1') },
  {
    title: 'XML in declared Latin-1',
    rejected: false,
    files: saved(xml, 'map/A.xml', 'latin1', (text) => text.replace('?>', ' encoding="ISO-8859-1"?>')),
  },
];
