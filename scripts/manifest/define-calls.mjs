/** An analyzer plugin that reads `define('qd-…', Class)` as it would `customElements.define`. */
export const defineCalls = {
  name: 'define-calls',
  analyzePhase({ ts, node, moduleDoc, context }) {
    if (!ts.isCallExpression(node) || node.expression.getText() !== 'define') return;
    const [tag, element] = node.arguments;
    if (!ts.isStringLiteral(tag) || !ts.isIdentifier(element)) {
      throw new Error(`${moduleDoc.path}: write define('tag', Class) with a literal tag, so that it can be read.`);
    }
    const module = context.imports.find(({ name }) => name === element.text)?.importPath ?? moduleDoc.path;
    moduleDoc.exports.push({
      kind: 'custom-element-definition',
      name: tag.text,
      declaration: { name: element.text, module },
    });
  },
};
