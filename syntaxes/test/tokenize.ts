import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, Registry } from 'vscode-textmate';
import manifest from '../../package.json';

const root = join(__dirname, '../..');
const { grammars } = manifest.contributes;
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

const onigLib = loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
  createOnigScanner: (patterns) => new OnigScanner(patterns),
  createOnigString: (text) => new OnigString(text),
}));

const hostGrammars = { 'source.php': 'php', 'source.yaml': 'yaml', 'text.xml': 'xml', 'source.json': 'json' };

function registry(injected) {
  return new Registry({
    onigLib,
    loadGrammar: async (scope) => {
      const own = grammars.find(({ scopeName }) => scopeName === scope);
      if (own) return readJson(own.path);
      return hostGrammars[scope]
        ? readJson(`node_modules/tm-grammars/grammars/${hostGrammars[scope]}.json`)
        : null;
    },
    getInjections: (scope) =>
      grammars
        .filter(({ injectTo }) => injected && injectTo?.includes(scope))
        .map(({ scopeName }) => scopeName),
  });
}

const registries = { injected: registry(true), plain: registry(false) };

/** The tokens of each line, with the injections as package.json declares them or without. */
export async function tokenize(scope, text, variant = 'injected') {
  const grammar = await registries[variant].loadGrammar(scope);
  let state = INITIAL;
  return text.split('\n').map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

const kinds = { storage: 'type', entity: 'class', string: 'string', constant: 'constant' };

/** The words that are coloured as parts of a type, such as `type:array class:App\User`. */
export async function typeWords(scope, text) {
  return (await tokenize(scope, text))
    .flat()
    .map(({ text, scopes }) => ({ text, innermost: scopes.at(-1) }))
    .filter(({ innermost }) => innermost.endsWith('.jms-type') && kinds[innermost.split('.')[0]])
    .map(({ text, innermost }) => `${kinds[innermost.split('.')[0]]}:${text}`)
    .join(' ');
}

/** For each visible character of each line, the innermost scope that a theme would colour. */
export async function colours(scope, text, variant) {
  return (await tokenize(scope, text, variant)).map((tokens) =>
    tokens.flatMap(({ text, scopes }) => {
      const colour = scopes.findLast((name) => !name.startsWith('meta.'));
      return [...text].filter((character) => character.trim()).map((character) => `${character} ${colour}`);
    }),
  );
}
