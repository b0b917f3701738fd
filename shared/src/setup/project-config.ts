import { type Node, type ParseError, parseTree } from 'jsonc-parser';
import { derived } from '../incremental/derived';
import { withoutLeadingBackslash } from '../php/names';
import { jsonErrorCause } from '../project/composer/json';
import { isUsableGlob } from '../project/globs';
import { childPath, relativePath, resolvePath } from '../project/paths';
import type { Project } from '../project/project';
import { spanOfNode } from '../runtime/json/spans';
import { locate, type Span } from '../text/span';
import { nearest } from '../text/suggest';
import { type EndpointStatement, STATEMENT_KEYS } from './endpoint-statements';
import { projectFact } from './project-fact';
import type { MetadataDirectory } from './settings';

const NAMINGS = ['camel_case', 'identical'] as const;
const RULE_SETTINGS = ['off', 'error', 'warning', 'info', 'hint'] as const;
export const PROJECT_FILE_KEYS = [
  '$schema',
  'metadataDirs',
  'naming',
  'enumSupport',
  'docblockTypes',
  'annotations',
  'environment',
  'knownTypes',
  'exclude',
  'endpoints',
  'rules',
];

/** `jms-lens.json`. What it leaves out, or gets wrong, is detected instead. */
export interface ProjectConfig {
  readonly metadataDirs?: readonly MetadataDirectory[];
  readonly naming?: (typeof NAMINGS)[number];
  readonly enumSupport?: boolean;
  readonly docblockTypes?: boolean;
  readonly annotations?: boolean;
  /** The Symfony environment whose configuration counts. */
  readonly environment: string;
  readonly knownTypes: readonly string[];
  readonly exclude: readonly string[];
  readonly endpoints: readonly EndpointStatement[];
  readonly rules: ReadonlyMap<string, (typeof RULE_SETTINGS)[number]>;
}

export interface ConfigFault {
  readonly span: Span;
  readonly message: string;
  /** The word that was probably meant. */
  readonly replacement?: string;
  /** It lies under `rules`, which no preview depends on. */
  readonly isAboutRules: boolean;
}

export function configPath(project: Project): string {
  return childPath(project.root, 'jms-lens.json');
}

export const projectConfig = projectFact((project) => configReading(project).config);

export const configReading = derived((project: Project) => {
  const reader = new ConfigReader(project);
  return { config: reader.read(), faults: reader.faults, ruleKeys: reader.ruleKeys };
});

/** The directories under `metadataDirs` that do not exist. One in `vendor/` may just not be installed yet. */
export function missingDirectories(project: Project): MetadataDirectory[] {
  return (projectConfig(project).metadataDirs ?? []).filter(({ path }) => {
    const isNotInstalled =
      relativePath(project.root, path).startsWith('vendor/') && !project.composer.vendorDirectory;
    return !isNotInstalled && project.files.kindOf(path) !== 'directory';
  });
}

/** The mistakes in `jms-lens.json` that may change a preview, a sentence each. */
export function configNotes(project: Project): string[] {
  const mistakes = configReading(project).faults.filter(({ isAboutRules }) => !isAboutRules);
  const directories = missingDirectories(project).map(
    ({ path }) => `The directory ${relativePath(project.root, path)} does not exist.`,
  );
  const messages = new Set([...mistakes.map(({ message }) => message), ...directories]);
  return [...messages].map((message) => `In jms-lens.json: ${message}`);
}

interface JsonMember {
  readonly name: string;
  readonly key: Node;
  readonly value: Node;
}

class ConfigReader {
  readonly faults: ConfigFault[] = [];
  /** The codes under `rules`, which only the layer that knows the rules can check. */
  readonly ruleKeys = new Map<string, Span>();

  private rulesNode: Node | undefined;

  constructor(private readonly project: Project) {}

  read(): ProjectConfig {
    const at = this.settings(this.parse(), 'jms-lens.json', PROJECT_FILE_KEYS);
    this.rulesNode = at('rules');
    return {
      metadataDirs: this.directories(at('metadataDirs')),
      naming: this.choice(at('naming'), NAMINGS, '"naming"'),
      enumSupport: this.flag(at('enumSupport'), '"enumSupport"'),
      docblockTypes: this.flag(at('docblockTypes'), '"docblockTypes"'),
      annotations: this.flag(at('annotations'), '"annotations"'),
      environment: this.text(at('environment'), '"environment"') ?? 'prod',
      knownTypes: this.texts(at('knownTypes'), '"knownTypes"').map(withoutLeadingBackslash),
      exclude: this.globs(at('exclude')),
      endpoints: this.fields(at('endpoints'), '"endpoints"').map((field) => this.statement(field)),
      rules: this.rules(this.rulesNode),
    };
  }

  private parse(): Node | undefined {
    const errors: ParseError[] = [];
    const text = this.project.files.text(configPath(this.project)) ?? '';
    let root: Node | undefined;
    try {
      root = parseTree(text.replace(/^\ufeff/, ' '), errors, {
        allowTrailingComma: true,
        allowEmptyContent: true,
      });
    } catch {
      this.report({ offset: 0, length: 1 }, 'This file is nested too deeply to be read.');
    }
    const [error] = errors;
    if (error) {
      const cause = jsonErrorCause(error);
      const advice = cause.includes('escape') ? ' Write each backslash twice.' : '';
      this.report(error, `This is not valid JSON: ${cause}.${advice}`);
    }
    return root;
  }

  /** Gives the value of each of an object's settings, and reports its other keys. */
  private settings(
    node: Node | undefined,
    subject: string,
    keys: readonly string[],
  ): (name: string) => Node | undefined {
    const fields = this.fields(node, subject);
    for (const { name, key } of fields.filter((field) => !keys.includes(field.name))) {
      this.report(key, `"${name}" is not a setting, so it is ignored.`, nearest(name, keys));
    }
    return (name) => fields.findLast((field) => field.name === name)?.value;
  }

  private statement({ name, key, value }: JsonMember): EndpointStatement {
    const at = this.settings(value, `The endpoint "${name}"`, STATEMENT_KEYS);
    const names = (field: string): string[] | undefined => {
      const texts = this.texts(at(field), `"${field}"`);
      return texts.length > 0 || at(field)?.children?.length === 0 ? texts : undefined;
    };
    return {
      name,
      span: spanOfNode(key),
      type: this.text(at('type'), '"type"'),
      groups: at('groups')?.type === 'null' ? null : names('groups'),
      maybeGroups: names('maybeGroups'),
      version: at('version')?.type === 'null' ? null : this.text(at('version'), '"version"'),
      serializeNull: this.flag(at('serializeNull'), '"serializeNull"'),
      maxDepthChecks: this.flag(at('maxDepthChecks'), '"maxDepthChecks"'),
    };
  }

  private directories(node: Node | undefined): MetadataDirectory[] | undefined {
    const directories = this.fields(node, '"metadataDirs"').flatMap(({ name, value }) => {
      const path = this.text(value, `The directory of "${name}"`);
      if (path === undefined) return [];
      const origin = locate(configPath(this.project), spanOfNode(value));
      return [{ prefix: name.replace(/^\\|\\$/g, ''), path: resolvePath(this.project.root, path), origin }];
    });
    return node?.type === 'object' ? directories : undefined;
  }

  private globs(node: Node | undefined): string[] {
    for (const item of node?.children ?? []) {
      if (item.type === 'string' && item.value && !isUsableGlob(item.value))
        this.report(item, 'This pattern is too long or has too many wildcards, so it is ignored.');
    }
    return this.texts(node, '"exclude"');
  }

  private rules(node: Node | undefined): ProjectConfig['rules'] {
    return new Map(
      this.fields(node, '"rules"').flatMap(({ name, key, value }) => {
        this.ruleKeys.set(name, spanOfNode(key));
        const setting = this.choice(value, RULE_SETTINGS, `The rule "${name}"`);
        return setting ? [[name, setting] as const] : [];
      }),
    );
  }

  private fields(node: Node | undefined, subject: string): JsonMember[] {
    return (this.ofType(node, 'object', `${subject} must be an object.`)?.children ?? []).flatMap(
      (property) => {
        const [key, value] = property.children ?? [];
        return key && value ? [{ name: String(key.value), key, value }] : [];
      },
    );
  }

  private texts(node: Node | undefined, subject: string): string[] {
    const items = this.ofType(node, 'array', `${subject} must be a list of strings.`)?.children ?? [];
    return items.flatMap((item) => this.text(item, `Each item of ${subject}`) ?? []);
  }

  private text(node: Node | undefined, subject: string): string | undefined {
    return this.ofType(node, 'string', `${subject} must be a string.`)?.value;
  }

  private flag(node: Node | undefined, subject: string): boolean | undefined {
    return this.ofType(node, 'boolean', `${subject} must be true or false.`)?.value;
  }

  private choice<Choice extends string>(
    node: Node | undefined,
    choices: readonly Choice[],
    subject: string,
  ): Choice | undefined {
    const chosen = choices.find((choice) => choice === node?.value);
    if (node && !chosen) {
      const listed = choices.map((choice) => `"${choice}"`).join(', ');
      this.report(node, `${subject} must be one of ${listed}.`, nearest(String(node.value), choices));
    }
    return chosen;
  }

  private ofType(node: Node | undefined, type: Node['type'], fault: string): Node | undefined {
    if (node && node.type !== type) this.report(node, fault);
    return node?.type === type ? node : undefined;
  }

  private report(node: Pick<Node, 'offset' | 'length'>, message: string, replacement?: string): void {
    const rules = this.rulesNode && spanOfNode(this.rulesNode);
    const isAboutRules = rules !== undefined && rules.start <= node.offset && node.offset < rules.end;
    this.faults.push({ span: spanOfNode(node), message, replacement, isAboutRules });
  }
}
