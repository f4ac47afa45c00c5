// The published declarations, without comments.
import { relative, resolve } from "node:path";
import { Node, Project, SyntaxKind, ts } from "ts-morph";

const LONG = 120;

export class Declarations {
  private readonly project = new Project({
    skipLoadingLibFiles: true,
    compilerOptions: { module: ts.ModuleKind.NodeNext, types: [] },
  });
  private readonly found = new Set<Node>();

  /** Takes the declaration files that users can import. */
  constructor(entries: readonly string[]) {
    this.project.addSourceFilesAtPaths(entries);
    this.project.resolveSourceFileDependencies();
    for (const entry of entries)
      for (const nodes of this.exportsOf(entry).values()) for (const node of nodes) this.add(node);
  }

  namesIn(entry: string) {
    return [...this.exportsOf(entry).keys()].sort();
  }

  /** What is exported, or named by what is, from the files that `wanted` picks by their path in dist/. */
  text(wanted: (path: string) => boolean) {
    const nodes = [...this.found].filter((node) => wanted(pathOf(node)));
    return nodes.map(print).sort().join("\n");
  }

  private exportsOf(entry: string) {
    return this.project.getSourceFileOrThrow(resolve(entry)).getExportedDeclarations();
  }

  private add(node: Node) {
    if (this.found.has(node) || pathOf(node).startsWith("..")) return;
    this.found.add(node);
    for (const name of node.getDescendantsOfKind(SyntaxKind.Identifier)) {
      const parent = name.getParent();
      if (!Node.isTypeReference(parent) && !Node.isExpressionWithTypeArguments(parent)) continue;
      const symbol = name.getSymbol();
      for (const declaration of (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [])
        if (Node.isSourceFile(declaration.getParent())) this.add(declaration);
    }
  }
}

function pathOf(node: Node) {
  return relative("dist", node.getSourceFile().getFilePath()).replaceAll("\\", "/");
}

function print(node: Node) {
  const text = node.print({ removeComments: true }).replace(/^(export )?(declare )?/, "");
  const declaration = Node.isVariableDeclaration(node) ? `const ${text};` : text;
  // A long union on one line would hide which member changed.
  const crowded = Node.isTypeAliasDeclaration(node) && !text.includes("\n") && text.length > LONG;
  return (crowded ? declaration.replaceAll(" | ", "\n    | ") : declaration).replaceAll("    ", "  ");
}
