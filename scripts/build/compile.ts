import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';

/** Checking types is left to `npm run typecheck`. */
function optionsIn(root: string): ts.CompilerOptions {
  const config: unknown = ts.readConfigFile(join(root, 'tsconfig.json'), (file) =>
    ts.sys.readFile(file),
  ).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  return { ...options, noCheck: true, newLine: ts.NewLineKind.LineFeed };
}

function refuse(problems: readonly ts.Diagnostic[]): void {
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
}

function importsOf(text: string): string[] {
  const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(text);
  return [...importedFiles, ...typeReferenceDirectives].map(({ fileName }) => fileName);
}

/** Modules are named by their path without an extension. */
function moduleAt(specifier: string, importer: string): string {
  return posix.join(posix.dirname(importer), specifier.replace(/\.js$/, ''));
}

/**
 * Writes JavaScript for the entries and all that they import. Given TypeScript, ncc would make CommonJS of it,
 * which it cannot prune, and would leave a missing module to fail at run time.
 */
export function compile(root: string, entries: readonly string[], outDir: string): void {
  const compilerOptions = {
    ...optionsIn(root),
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const modules = new Set(entries);
  for (const module of modules) {
    const fileName = join(root, `${module}.ts`);
    const source = readFileSync(fileName, 'utf8');
    const { outputText, diagnostics = [] } = ts.transpileModule(source, {
      compilerOptions,
      fileName,
      reportDiagnostics: true,
    });
    refuse(diagnostics);
    mkdirSync(dirname(join(outDir, module)), { recursive: true });
    writeFileSync(join(outDir, `${module}.js`), outputText);
    for (const specifier of importsOf(outputText)) {
      if (specifier.startsWith('.')) modules.add(moduleAt(specifier, module));
    }
  }
}

/** The declaration files that src/index.ts reaches. Users install no other package, so none may name one. */
export function publicDeclarations(root: string): Map<string, string> {
  const sourceOf = (module: string): string => join(root, 'src', `${module}.ts`);
  const options = { ...optionsIn(root), declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const program = ts.createProgram([sourceOf('index')], options);
  const declarations = new Map<string, string>();
  const modules = new Set(['index']);
  for (const module of modules) {
    const source = program.getSourceFile(sourceOf(module));
    if (!source) throw new Error(`${sourceOf(module)} is missing`);
    const file = `${module}.d.ts`;
    refuse(program.emit(source, (_name, text) => declarations.set(file, text)).diagnostics);
    for (const specifier of importsOf(declarations.get(file) ?? '')) {
      if (!specifier.startsWith('.')) throw new Error(`the public types need "${specifier}", in ${file}`);
      modules.add(moduleAt(specifier, module));
    }
  }
  return declarations;
}
