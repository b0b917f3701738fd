import { derived } from './incremental/derived';
import { exchange as exchangeWith } from './integrations/exchange/exchange';
import type { ExchangeRequest, ExchangeResult } from './integrations/exchange/exchange-types';
import { allRules } from './integrations/rules';
import { serializerPlugins } from './integrations/serializer-plugins';
import type { FileSystem } from './project/file-system';
import type { Project } from './project/project';
import { Workspace } from './project/workspace';
import { checkedFiles, checkFile, type RuleFailureLogger } from './rules/check-file';
import type { Diagnostic } from './rules/diagnostic';
import { InvalidRequest } from './samples/invalid-request';
import { preview as previewWith } from './serializer/preview';
import type { PreviewRequest, PreviewResult } from './serializer/preview-types';
import { Previewer } from './serializer/previewer';
import { projectConfig } from './setup/index';
import { readType } from './type-expression/read-type';

// What the language server and the command line call: the core with its integrations plugged in.

export { releaseMemory } from './incremental/releasable';
export { loadPhpGrammar } from './php/code/grammar';
export { describeSetup, outputSettings, usesJms } from './setup/index';
export { allRules, checkedFiles };

export function createWorkspace(fs: FileSystem): Workspace {
  return new Workspace(fs, { exclude: (project) => projectConfig(project).exclude });
}

const checkedFileSet = derived((project: Project) => new Set(checkedFiles(project)));

/** A file's diagnostics; none for one in `vendor/`, an excluded one, or a project without JMS. */
export function diagnose(
  project: Project,
  path: string,
  logFailure?: RuleFailureLogger,
): readonly Diagnostic[] {
  return checkedFileSet(project).has(path) ? checkFile(project, path, allRules, logFailure) : [];
}

export function preview(project: Project, request: PreviewRequest): PreviewResult {
  return previewWith(project, request, serializerPlugins);
}

export function exchange(project: Project, request: ExchangeRequest): ExchangeResult {
  return exchangeWith(project, request, serializerPlugins);
}

/** The sample that a preview of a type uses when it is given none. */
export function sampleFor(project: Project, typeExpression: string): string {
  const { type, error } = readType(String(typeExpression));
  if (error) throw new InvalidRequest(`"${typeExpression}" is no type: ${error.message}`);
  return new Previewer(project, {}, serializerPlugins).generateSample(type);
}
