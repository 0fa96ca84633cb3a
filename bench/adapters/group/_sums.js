/** The text of a group row, for grids that leave the sums to the application. */
export function groupText(key, rows, fields) {
  const totals = fields.map((field) => {
    let total = 0;
    for (const row of rows) total += row[field];
    return total.toFixed(2);
  });
  return `${key} (${rows.length}) ${totals.join(' ')}`;
}
