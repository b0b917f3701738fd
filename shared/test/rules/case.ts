import type { PreviewRequest } from '../../src/serializer/preview-types';
import { DEFAULT_MANIFEST } from '../support/project';

/**
 * A small project around the class `App\A`. In any of its texts, `«wrong→right»` is the range that must be
 * reported and what mends it, and `‹wrong→right›` is a further edit that the mend needs.
 */
export interface Project {
  /** The members of `App\A`. `JMS` is imported. */
  php?: string;
  /** What stands before its body; by default `class A`. */
  head?: string;
  /** Other classes of the namespace `App`, by short name. */
  classes?: Record<string, string>;
  /** What stands below `App\A:` in its mapping file, or inside its `<class>`. */
  yaml?: string;
  xml?: string;
  /** Bytes stay as they are. */
  files?: Record<string, string | Buffer>;
  config?: object;
  /** Further Composer requirements. */
  require?: Record<string, string>;
  /** The object's properties in the sample notation, where their defaults do not suffice. */
  sample?: object;
  /** Set to deserialize this too: a value for JSON, or XML text. */
  payload?: object | string;
  /** Whether a class of the project deserializes `App\A`. */
  deserialized?: boolean;
  /** Further fields of the requests to the real library. */
  request?: Partial<PreviewRequest>;
  /** In a clean project: a rule that must not even give an info or a hint. */
  without?: string;
}

export interface Fault extends Project {
  code: string;
  /** By default the rule's. */
  severity?: string;
  message?: RegExp;
  /** The titles of its fixes, without the one that suppresses it. */
  fixes?: string[];
  /** JMS behaves as if the mistake were not written, so mending it changes nothing. */
  ignored?: boolean;
}

const EDIT = /[«‹]([^→]*)→([^»›]*)[»›]/g;

const readerOf = (format = 'json') => `class Reader {
    public function __construct(private \\JMS\\Serializer\\SerializerInterface $serializer) {}
    public function read($json) { return $this->serializer->deserialize($json, A::class, '${format}'); }
}`;

export const phpFile = (code: string) =>
  `<?php\n\nnamespace App;\n\nuse JMS\\Serializer\\Annotation as JMS;\n\n${code}\n`;
const indent = (text: string) => text.replace(/^/gm, '    ');

function markedFiles({ php = '', head = 'class A', yaml, xml, ...project }: Project) {
  const manifest = JSON.parse(DEFAULT_MANIFEST);
  const classes = {
    A: `${head}\n{\n${indent(php)}\n}`,
    ...project.classes,
    ...(project.deserialized && { Reader: readerOf(project.request?.format) }),
  };
  const hasMappingFile =
    yaml !== undefined ||
    xml !== undefined ||
    Object.keys(project.files ?? {}).some((path) => path.startsWith('map/'));
  return {
    'composer.json': JSON.stringify({ ...manifest, require: { ...manifest.require, ...project.require } }),
    'jms-lens.json': JSON.stringify({
      ...(hasMappingFile && { metadataDirs: { App: 'map' } }),
      ...project.config,
    }),
    ...Object.fromEntries(Object.entries(classes).map(([name, code]) => [`src/${name}.php`, phpFile(code)])),
    ...(yaml !== undefined && { 'map/A.yml': `App\\A:\n${indent(yaml)}\n` }),
    ...(xml !== undefined && {
      'map/A.xml': `<?xml version="1.0"?>\n<serializer>\n    <class name="App\\A">\n${indent(indent(xml))}\n    </class>\n</serializer>\n`,
    }),
    ...project.files,
  };
}

export function filesOf(project: Project, side: 'wrong' | 'right' = 'wrong', lineEnd = '\n') {
  const resolve = (text: string) =>
    text.replace(EDIT, side === 'wrong' ? '$1' : '$2').replaceAll('\n', lineEnd);
  return Object.fromEntries(
    Object.entries(markedFiles(project)).map(([path, text]) => [
      path,
      typeof text === 'string' ? resolve(text) : text,
    ]),
  );
}

/** Where the diagnostic must be. */
export function markedPlace(project: Project) {
  const [path, text] = Object.entries(markedFiles(project)).find(([, content]) => content.includes('«'));
  const [before, after] = text.split('«');
  return { path: `/project/${path}`, start: before.replace(EDIT, '$1').length, text: after.split('→')[0] };
}

export function requestsOf({ sample, payload, request }: Project): PreviewRequest[] {
  const text = typeof payload === 'string' ? payload : JSON.stringify(payload);
  return [
    { sample: JSON.stringify({ '@class': 'App\\A', ...sample }), ...request },
    ...(payload ? [{ direction: 'deserialize', type: 'App\\A', payload: text, ...request }] : []),
  ];
}

/** A test's name. */
export function titleOf(project: Project & { code?: string }): string {
  const texts = Object.values(markedFiles(project));
  const line = texts.flatMap((text) => text.split('\n')).find((each) => each.includes('«'));
  const summary =
    line?.replace(EDIT, '$1') ??
    [project.head, project.yaml, project.xml, project.php].filter(Boolean).join(' ');
  return `${project.code ?? 'clean'}: ${summary.replace(/\s+/g, ' ').trim().slice(0, 110)}`;
}

export const r = String.raw;

/** Lines of PHP, YAML or XML as they stand in a file: backslashes are kept, and the common indent is dropped. */
export function lines(strings: TemplateStringsArray, ...values: string[]): string {
  const [margin] = /(?<=^\n) *|$/.exec(strings.raw[0]);
  const raw = strings.raw.map((part) => part.replaceAll(`\n${margin}`, '\n'));
  const last = raw.pop().replace(/\n *$/, '');
  return r({ raw: [...raw, last] }, ...values).replace(/^\n/, '');
}

export const DATE = { '@class': 'DateTime', '@value': '2024-03-09T14:05:00+01:00' };
export const XML = { format: 'xml' };
