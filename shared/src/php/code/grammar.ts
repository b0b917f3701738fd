import { Language, type Node, Parser } from 'web-tree-sitter';

// Its types come only with those of the browser.
declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => Parameters<typeof Language.loadSync>[0];
};

interface GrammarFiles {
  /** `web-tree-sitter.wasm`. */
  readonly runtimeWasm: Uint8Array;
  /** `tree-sitter-php.wasm`. */
  readonly grammarWasm: Uint8Array;
}

let loading: Promise<void> | undefined;
let createParser: (() => Parser) | undefined;
let parser: Parser | undefined;

/** Must have finished before any code is parsed. Later calls share the first one's work. */
export function loadPhpGrammar(files: GrammarFiles): Promise<void> {
  return (loading ??= prepare(files));
}

async function prepare({ runtimeWasm, grammarWasm }: GrammarFiles): Promise<void> {
  // Without `locateFile`, the loader asks for its own module's URL, which a bundle does not have.
  await Parser.init({ wasmBinary: runtimeWasm, locateFile: (name: string) => name });
  // Many commands parse no code.
  createParser = () => new Parser().setLanguage(Language.loadSync(new WebAssembly.Module(grammarWasm)));
}

/** The tree lives outside JavaScript's heap and is freed when `read` returns: keep none of its nodes. */
export function withSyntaxTree<Result>(source: string, read: (root: Node) => Result): Result {
  const tree = (parser ??= createParser?.())?.parse(source);
  if (!tree) throw new Error('The PHP grammar is not loaded: await loadPhpGrammar() first.');
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}
