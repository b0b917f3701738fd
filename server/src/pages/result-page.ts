import type { Range } from 'vscode-languageserver';
import { EXCHANGE_NOTE, httpMessage } from '../http-message';
import type { ExchangeResponse, PreviewResponse } from '../protocol';
import { kindOf, SCHEMA_NAMES, topicName, type ViewOptions } from './kind';
import type { Page, PageLanguage, Subject } from './page';
import { PageWriter } from './page-writer';
import { absentSection } from './sections';
import { shortName } from './short-name';
import { wordsOf } from './words';

export function resultPage(subject: Subject, { output, error, notes, keys, absent }: PreviewResponse): Page {
  const page = startPage(subject);
  if (error) {
    const { exception, message, location, payloadRange: range } = error;
    page.fail({
      paragraphs: [
        wordsOf(`Throws ${shortName(exception)}`, location),
        wordsOf(message),
        ...(exception.includes('\\') ? [wordsOf(`(${exception})`)] : []),
      ],
      tone: 'error',
    });
    if (range)
      page.fault({ input: 'payload', range, tone: 'error', message: `${shortName(exception)}: ${message}` });
  } else {
    page.output(comparable(subject, output ?? ''), keys);
  }
  page.notes(notes);
  page.section(absentSection(absent ?? []));
  return page.finish();
}

export function exchangePage(subject: Subject, response: ExchangeResponse): Page {
  const page = startPage(subject);
  page.output(httpMessage({ ...response, body: comparable(subject, response.body) }));
  page.notes(response.notes);
  const failure = {
    paragraphs: [wordsOf(`The answer is ${response.status}, a server error.`)],
    tone: 'error',
  } as const;
  return { ...page.finish(), ...(response.status >= 500 && { failure }) };
}

/** The request could not be answered, so there is nothing that PHP would print or throw. */
export function failurePage(
  subject: Subject,
  message: string,
  sample?: { uri?: string; range: Range },
): Page {
  const page = startPage(subject);
  const location = sample?.uri === undefined ? undefined : { uri: sample.uri, range: sample.range };
  page.fail({ paragraphs: [wordsOf(`No preview. ${message}`, location)], tone: 'warning' });
  if (sample) page.fault({ input: 'sample', range: sample.range, tone: 'error', message });
  return page.finish();
}

function purposeOf(options: ViewOptions): string {
  const format = (options.format ?? 'json').toUpperCase();
  const purposes = {
    serialization: `serialized as ${format}`,
    deserialization: `deserialized from ${format}`,
    exchange: `exchanged as ${format}`,
    schema: `${SCHEMA_NAMES[options.schemaFormat ?? 'json-schema']} of what JMS ${options.direction === 'deserialize' ? 'reads' : 'writes'}`,
  };
  return purposes[kindOf(options)];
}

function startPage(subject: Subject): PageWriter {
  const { options, engine, unfolded, remarks = [] } = subject;
  const heading = [
    topicName(options),
    purposeOf(options),
    engine ? `run by ${engine}` : 'computed without PHP',
    ...remarks,
  ];
  if (kindOf(options) === 'exchange') heading.push(...EXCHANGE_NOTE.split(/(?<=:) /));
  return new PageWriter(languageOf(subject), heading, unfolded);
}

/** A deserialized object is shown in the sample notation, whatever the payload's format. */
function showsJson({ options }: Subject): boolean {
  if (options.schemaFormat) return options.schemaFormat !== 'typescript';
  return kindOf(options) === 'deserialization' || (options.format ?? 'json') === 'json';
}

/** Every last member gets a comma too, or a diff would mark the line before one that comes or goes. */
function comparable(subject: Subject, output: string): string {
  return subject.isCompared && showsJson(subject) ? output.replace(/(?<![[{])(?=\n *[\]}])/g, ',') : output;
}

function languageOf(subject: Subject): PageLanguage {
  if (kindOf(subject.options) === 'exchange') return 'jms-lens-http';
  const { schemaFormat, format } = subject.options;
  // VS Code's JSON would underline the commas of a comparison, and try to download a schema's `$schema`.
  if (showsJson(subject)) return subject.isCompared || schemaFormat ? 'jms-lens-json' : 'jsonc';
  if (schemaFormat) return 'typescript';
  return format === 'yaml' ? 'yaml' : 'xml';
}
