import { Language, type Node, Parser } from 'web-tree-sitter';

interface GrammarFiles {
  /** `web-tree-sitter.wasm`. */
  readonly runtimeWasm: Uint8Array;
  /** `tree-sitter-php.wasm`. */
  readonly grammarWasm: Uint8Array;
}

let loading: Promise<void> | undefined;
let parser: Parser | undefined;

/** Must have finished before any code is parsed. Later calls share the first one's work. */
export function loadPhpGrammar(files: GrammarFiles): Promise<void> {
  return (loading ??= createParser(files));
}

async function createParser({ runtimeWasm, grammarWasm }: GrammarFiles): Promise<void> {
  // Without `locateFile`, the loader asks for its own module's URL, which a bundle does not have.
  await Parser.init({ wasmBinary: runtimeWasm, locateFile: (name: string) => name });
  parser = new Parser().setLanguage(await Language.load(grammarWasm));
}

/** The tree lives outside JavaScript's heap and is freed when `read` returns: keep none of its nodes. */
export function withSyntaxTree<Result>(source: string, read: (root: Node) => Result): Result {
  const tree = parser?.parse(source);
  if (!tree) throw new Error('The PHP grammar is not loaded: await loadPhpGrammar() first.');
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}
