import type { Project } from '../../../project/project';
import { toBool } from '../../../runtime/coercion';
import { NotEvaluated } from '../../../runtime/errors';
import { PhpArray } from '../../../runtime/value';
import { phpValueOf } from '../../../setup/code/node-values';
import { projectConfig } from '../../../setup/index';
import { extensionBlocks } from '../../../setup/symfony/configuration';
import { winningOption } from '../../../setup/symfony/parameters';
import { versionsOf } from '../../../setup/versions';
import { failure, refuseOptions, textCheck } from './check';

const regex = textCheck((subject, text) => {
  const pattern = subject.option('pattern', 'value');
  const matches = toBool(subject.php.callValue('preg_match', [pattern, text]));
  const passes = matches === (subject.option('match') !== false);
  return passes
    ? undefined
    : failure(subject, 'This value is not valid.', { pattern: subject.php.stringify(pattern) });
});

/** The framework's setting, or else the default, which became `html5` with Symfony 7. */
function defaultEmailMode(project: Project): string {
  const { environment } = projectConfig(project);
  const blocks = extensionBlocks(project, 'framework', environment);
  const node = winningOption(project, environment, blocks, ['validation', 'email_validation_mode']);
  const configured = node && phpValueOf(node);
  if (typeof configured === 'string' && configured !== '') return configured;
  return (versionsOf(project, 'symfony/validator')?.highest.major ?? 0) >= 7 ? 'html5' : 'loose';
}

function isHtml5Email(text: string, fewestLabels: number): boolean {
  const [, domain] = /^[\w.!#$%&'*+/=?^`{|}~-]+@([^@]+)$/.exec(text) ?? [];
  const labels = domain?.split('.') ?? [];
  return labels.length >= fewestLabels && labels.every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));
}

/** Something, an at sign, and a domain with a dot inside and no white space. */
function isLooseEmail(text: string): boolean {
  const lastSpace = text.search(/[ \t\n\v\f\r][^ \t\n\v\f\r]*$/);
  const at = text.indexOf('@', Math.max(1, lastSpace));
  return at > 0 && !text.includes('\n') && text.slice(at + 2, -1).includes('.');
}

const email = textCheck((subject, text) => {
  if (subject.value === false) return undefined;
  const mode = subject.php.stringify(subject.option('mode') ?? defaultEmailMode(subject.project));
  if (mode !== 'loose' && !mode.startsWith('html5'))
    throw new NotEvaluated(`its mode "${mode}" needs another library`);
  const isValid = mode === 'loose' ? isLooseEmail(text) : isHtml5Email(text, mode === 'html5' ? 2 : 1);
  return isValid ? undefined : failure(subject, 'This value is not a valid email address.');
});

const URL_PARTS =
  /^(?:([^:/?#]+):)?\/\/(?:([^@/?#]*)@)?(\[[^\]]*\]|[^:/?#]*)(?::\d+)?(\/[^?#]*)?(?:\?([^#]*))?(?:#(.*))?$/s;

/** Whether a part of a URL has only letters, digits, percent escapes and the given other characters. */
function consistsOf(part: string | undefined, others: string): boolean {
  return new RegExp(`^[\\p{L}\\p{N}${others}]*$`, 'u').test((part ?? '').replace(/%[\da-f]{2}/gi, '0'));
}

function isHost(host: string): boolean {
  if (host.startsWith('[')) return URL.canParse(`http://${host}`);
  const labels = host.replace(/\.$/, '').split('.');
  if (labels.length === 1) return /^[\w-]+$/.test(labels[0] ?? '');
  if (labels.every((label) => /^xn--[a-z\d-]+$/i.test(label))) return true;
  return (
    /^[\p{L}\p{N}\p{M}]+$/u.test(labels.pop() ?? '') &&
    labels.every((label) => /^[\p{L}\p{N}\p{S}\p{M}_-]+$/u.test(label))
  );
}

function isUrl(text: string, protocols: readonly string[], mayOmitProtocol: boolean): boolean {
  const [, protocol, user, host, path, query, fragment] = URL_PARTS.exec(text) ?? [];
  const punctuation = "._~!$&'()*+,;=:@/\\-";
  const credentials = user?.split(':') ?? [];
  return (
    host !== undefined &&
    (protocol === undefined ? mayOmitProtocol : protocols.includes(protocol.toLowerCase())) &&
    credentials.length <= 2 &&
    credentials.every((part) => part !== '' && consistsOf(part, '._\\-')) &&
    isHost(host) &&
    consistsOf(path, `\\p{S}\\p{M}${punctuation}`) &&
    consistsOf(query, `?\\[\\]${punctuation}`) &&
    consistsOf(fragment, `?${punctuation}`)
  );
}

const url = textCheck((subject, text) => {
  if (subject.value === false) return undefined;
  if (subject.option('requireTld') !== false) refuseOptions(subject, 'requireTld');
  const option = subject.option('protocols');
  const protocols =
    option instanceof PhpArray
      ? option.values().map((each) => subject.php.stringify(each).toLowerCase())
      : ['http', 'https'];
  return isUrl(text, protocols, toBool(subject.option('relativeProtocol')))
    ? undefined
    : failure(subject, 'This value is not a valid URL.');
});

export const textChecks = { Regex: regex, Email: email, Url: url };
