import { encodingFault } from '../../metadata/encoding';
import { strayByteIn } from '../../php/docblock/annotations';
import { isMappingFile } from '../../setup/mapping-files';
import { lineAt } from '../../text/lines';
import { locate } from '../../text/span';
import type { CheckedFile, Finding, Rule } from '../rule';
import { mappedClasses, mayBeAnnotated } from '../subjects/mapped-classes';

export const fileEncoding: Rule = {
  code: 'file-encoding',
  severity: 'error',
  what: 'A mapping that is saved in an encoding which PHP rejects.',
  why: "PHP prints a byte order mark, which is fatal before `namespace` or `declare(strict_types=1)`, and does not run UTF-16. Symfony's YAML parser takes only UTF-8 without a byte order mark. XML must be in the encoding that it declares. PHP in Latin-1 runs, but JMS cannot write a string that has one of its accents as JSON, and an accent after a docblock's first tag hides all its annotations.",
  example: {
    language: 'xml',
    wrong: '<?xml version="1.0" encoding="UTF-8"?>\n<!-- Café, saved as Latin-1 -->',
    right: '<?xml version="1.0" encoding="ISO-8859-1"?>\n<!-- Café, saved as Latin-1 -->',
  },
  *check(file) {
    const { project, path, text } = file;
    const isMapping = path.endsWith('.php') ? mappedClasses(file).length > 0 : isMappingFile(project, path);
    const fault = isMapping && encodingFault(project, path);
    if (fault) yield { location: locate(path, lineAt(text, 0)), message: fault };
    if (path.endsWith('.php') && project.files.encoding(path)?.mismatch) yield* hiddenAnnotations(file);
  },
};

function* hiddenAnnotations(file: CheckedFile): Generator<Finding> {
  const { project, path } = file;
  const classes = project.files.php(path)?.classes ?? [];
  for (const { docblock } of classes.flatMap((each) => [each, ...each.properties, ...each.methods])) {
    const start =
      docblock && mayBeAnnotated({ ...file, text: docblock.text }) ? strayByteIn(docblock) : undefined;
    if (start === undefined) continue;
    yield {
      location: { path, start, end: start + 1 },
      message:
        'This character is not saved as UTF-8, so JMS ignores every annotation in this docblock. Save the file as UTF-8.',
      severity: 'warning',
    };
  }
}
