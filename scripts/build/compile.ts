import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

/** Emits JavaScript and declarations for all that the entries import. Checking types is `npm run typecheck`. */
export function compile(root: string, entries: readonly string[], outDir: string): void {
  const config: unknown = ts.readConfigFile(join(root, 'tsconfig.json'), (file) =>
    ts.sys.readFile(file),
  ).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram(
    entries.map((entry) => join(root, entry)),
    { ...options, rootDir: root, outDir, declaration: true, noCheck: true, newLine: ts.NewLineKind.LineFeed },
  );
  const problems = [...program.getOptionsDiagnostics(), ...program.getSyntacticDiagnostics()];
  problems.push(...program.emit().diagnostics);
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
}

/** The declaration files that `index.d.ts` reaches. Users install no other package, so none may name one. */
export function publicDeclarations(folder: string): Map<string, string> {
  const declarations = new Map<string, string>();
  const files = new Set(['index.d.ts']);
  for (const file of files) {
    const text = readFileSync(join(folder, file), 'utf8');
    declarations.set(file, text);
    const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(text);
    for (const { fileName } of [...importedFiles, ...typeReferenceDirectives]) {
      if (!fileName.startsWith('.')) throw new Error(`the public types need "${fileName}", in ${file}`);
      files.add(posix.join(posix.dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return declarations;
}
