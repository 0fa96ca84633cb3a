import { expect } from '@open-wc/testing';
import { readCsv, writeCsv } from 'quadrille-ui/csv';
import { corpusBytes, corpusText } from '../../support/corpus.js';

const SPECTRUM = 'comma_in_quotes empty empty_crlf escaped_quotes newlines newlines_crlf simple simple_crlf utf8';
const vega = async (name) => (await fetch(`/node_modules/vega-datasets/data/${name}`)).blob();
const typesOf = ({ columns }) => columns.map(({ type }) => type).join(' ');

describe('readCsv on published files', () => {
  for (const name of SPECTRUM.split(' ')) {
    it(`reads csv-spectrum's ${name} exactly`, async function () {
      const { items, warnings } = await readCsv(await corpusBytes(this, `csv/${name}.csv`), { types: false });
      expect(items).to.eql(JSON.parse(await corpusText(this, `csv/${name}.json`)));
      expect(warnings).to.eql([]);
    });
  }

  for (const name of ['csvw-test001', 'csvw-test005', 'csvw-test009']) {
    it(`reads the W3C's ${name} exactly`, async function () {
      const { items } = await readCsv(await corpusBytes(this, `csv/${name}.csv`), { types: false });
      const { tables } = JSON.parse(await corpusText(this, `csv/${name}.json`));
      const filled = items.map((item) => Object.fromEntries(Object.entries(item).filter(([, value]) => value !== '')));
      expect(filled).to.eql(tables[0].row.map(({ describes }) => describes[0]));
    });
  }

  it('keeps airport codes that look like numbers', async function () {
    const table = await readCsv(await corpusBytes(this, 'data/airports.csv'));
    expect(table.items).to.have.length(3376);
    expect(typesOf(table)).to.equal('string string string string string number number');
    expect(table.items.filter(({ state }) => state === 'AK')).to.have.length(263);
    expect(table.items.map(({ iata }) => iata)).to.include.members(['0E0', '0E8']);
    expect(table.warnings).to.eql([]);
  });

  it('reads the weather with its dates and sums', async function () {
    const { items } = await readCsv(await corpusBytes(this, 'data/seattle-weather.csv'));
    expect(items).to.have.length(1461);
    expect(items[0].date).to.equal('2012-01-01');
    expect(items.reduce((sum, item) => sum + item.precipitation, 0)).to.be.closeTo(4426, 1e-6);
    const days = (kind) => items.filter(({ weather }) => weather === kind).length;
    expect(['rain', 'sun', 'fog', 'drizzle', 'snow'].map(days)).to.eql([641, 640, 101, 53, 26]);
  });

  it('reads the periodic table with its blanks and lists', async function () {
    const { items, columns } = await readCsv(await corpusBytes(this, 'data/periodic-table.csv'));
    expect([items.length, columns.length]).to.eql([118, 30]);
    expect(items[1]).to.include({ AtomicMass: 4.002602, MeltingPoint: null, ShellConfiguration: '2,,,,,,' });
  });

  it('names a column that has no header, and drops empty ones at the edge', async function () {
    expect((await readCsv(await corpusBytes(this, 'finance/cs-adx.csv'))).items[0].column1).to.equal('2009-02-11');
    expect((await readCsv(await corpusBytes(this, 'finance/cs-cci.csv'))).columns.at(-1).binding).to.equal('CCI');
  });

  for (const [name, count, first] of [
    ['zipcodes.csv', 42049, { zip_code: '00501', latitude: 40.922326 }],
    ['birdstrikes.csv', 10000, { 'Effect Amount of damage': 'None', 'Flight Date': '1990-01-08' }],
    ['github.csv', 955, { time: '2015-01-01T01:00:00' }],
    ['stocks.csv', 560, { date: '2000-01-01', price: 39.81 }],
    ['unemployment.tsv', 3218, { id: 1001, rate: 0.097 }],
  ]) {
    it(`reads ${name}, and reads it the same after writing it`, async () => {
      const table = await readCsv(await vega(name));
      expect(table.items).to.have.length(count);
      expect(table.items[0]).to.include(first);
      expect(table.warnings).to.eql([]);
      expect(JSON.stringify(await readCsv(await writeCsv(table.items)))).to.equal(JSON.stringify(table));
    });
  }
});
