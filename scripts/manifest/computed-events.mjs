/** An analyzer plugin that undoes one of its guesses: `new CustomEvent(type)` does not fire an event named "type". */
export function computedEvents() {
  const variables = new Set();
  return {
    name: 'computed-events',
    analyzePhase({ ts, node }) {
      const type = ts.isNewExpression(node) && node.expression.getText().endsWith('Event') && node.arguments?.[0];
      if (type && ts.isIdentifier(type)) variables.add(type.text);
    },
    moduleLinkPhase({ moduleDoc }) {
      for (const doc of moduleDoc.declarations) {
        doc.events &&= doc.events.filter(({ name, description }) => name && (description || !variables.has(name)));
      }
      variables.clear();
    },
  };
}
