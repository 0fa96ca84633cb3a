import { relative, sep } from 'node:path';
import ts from 'typescript';
import { entryPoints, root } from '../lib/project.mjs';

/** Everything that an entry point exports, as `path#name` of the place where it is declared. */
export function exportedDeclarations() {
  const program = ts.createProgram(
    entryPoints.map(({ source }) => source),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const symbols = entryPoints.flatMap(({ source, specifier }) => {
    const file = program.getSourceFile(source);
    if (!file) throw new Error(`${specifier} is in package.json's exports, but ${relative(root, source)} is missing.`);
    const module = checker.getSymbolAtLocation(file);
    return module ? checker.getExportsOfModule(module) : [];
  });
  return new Set(
    symbols
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .filter(({ valueDeclaration }) => valueDeclaration)
      .map(({ name, valueDeclaration }) => {
        const path = relative(root, valueDeclaration.getSourceFile().fileName).replaceAll(sep, '/');
        return `${path}#${name}`;
      }),
  );
}

const isPublicMember = ({ name, privacy }) => privacy !== 'private' && !name.startsWith('#');

/** Leaves in a manifest only what users can reach: exports, registered elements and the classes that they extend. */
export function keepPublicApi(manifest, exported) {
  const all = manifest.modules.flatMap(({ path, declarations }) => declarations.map((doc) => ({ path, doc })));
  const kept = new Set(
    all.filter(({ path, doc }) => doc.tagName || exported.has(`${path}#${doc.name}`)).map(({ doc }) => doc),
  );
  for (const declaration of kept) {
    const parents = [declaration.superclass, ...(declaration.mixins ?? [])].map((parent) => parent?.name);
    for (const { doc } of all) if (parents.includes(doc.name)) kept.add(doc);
    declaration.members &&= declaration.members.filter(isPublicMember);
  }
  const names = new Set([...kept].map(({ name }) => name));
  const isEntryPoint = (path) => entryPoints.some(({ module }) => path === `src/${module}.ts`);
  for (const module of manifest.modules) {
    module.declarations = module.declarations.filter((doc) => kept.has(doc));
    module.exports = module.exports.filter(
      ({ declaration: { name } }) => names.has(name) || (name === '*' && isEntryPoint(module.path)),
    );
  }
  manifest.modules = manifest.modules.filter(({ declarations, exports }) => declarations.length + exports.length > 0);
}
