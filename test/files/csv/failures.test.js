import { expect } from '@open-wc/testing';
import { ReadError, readCsv } from 'quadrille-ui/csv';
import { bytesOf, failureOf } from '../reading.js';

const LONG = `a,b\r\n${'1,"x\r\ny"\r\n'.repeat(50_000)}`;

describe('a broken CSV file', () => {
  for (const [fault, text, line, cause] of [
    ['too many fields', 'a,b\n1,2\n\n3,4,5\n6,7', 4, 'has 3 fields, but the header has 2. Is a comma unquoted?'],
    ['too many fields in every row', 'a;b\n1;2;3\n4;5;6', 2, 'Is a semicolon unquoted?'],
    ['a quote that is never closed', 'a,b\n"x\ny","z\n1,2', 3, 'never closed'],
    ['a quote that a later one seems to close', 'a,b\n1,"x\n2,"y"\n', 2, 'never closed'],
    ['a quote that is not doubled', 'a,b\n1,2\n3,"a "big" box"', 3, 'must be doubled'],
    ['an unclosed quote among decimal commas', 'a;b\n1,5;"x\n2,5;y\n3,5;z', 2, 'never closed'],
    ['an unclosed quote under a title', 'Title\na,b\n1,"x\n2,y', 3, 'never closed'],
    ['an unclosed quote in the header', 'a,"b\n1,2', 1, 'never closed'],
    ['a fault far down, after cells of two lines', `${LONG}1,2,3`, 100_002, 'has 3 fields'],
    ['a fault under a sep= line and a title', 'sep=,\nTitle\na,b\n1,2\n1,2\n1,2,3', 6, 'has 3 fields'],
  ]) {
    it(`names the line and the cause of ${fault}`, async () => {
      const error = await failureOf(readCsv(text));
      expect(error).to.be.instanceOf(ReadError);
      expect(error.line).to.equal(line);
      expect(error.message).to.contain(`Line ${line} `).and.contain(cause);
    });
  }

  it('names the line that is not in the given encoding', async () => {
    expect((await failureOf(readCsv(bytesOf('a\nb\ncaf\xe9'), { encoding: 'utf-8' }))).line).to.equal(3);
  });

  for (const [what, source] of [
    ['Excel workbook', bytesOf('PK\x03\x04\x14\0\0\0')],
    ['PDF', bytesOf('%PDF-1.7\n')],
    ['binary', Uint8Array.from({ length: 2000 }, (_, index) => (index * 37 + 5) % 251)],
    ['UTF-32', bytesOf('\xff\xfe\0\0a\0\0\0')],
    ['HTML page', '\n<!DOCTYPE html><title>Log in</title>'],
    ['XML', '<?xml version="1.0"?><a/>'],
    ['JSON', '[\n{"a": 1}]'],
  ]) {
    it(`is named when it is ${what}`, async () => {
      expect((await failureOf(readCsv(source))).message).to.contain(what);
    });
  }

  it('is not taken for JSON when its headers have brackets', async () => {
    expect((await readCsv('[id],[name]\n1,x')).items).to.eql([{ '[id]': 1, '[name]': 'x' }]);
  });
});

describe('readCsv', () => {
  it('refuses options and sources that are not valid, by name', async () => {
    for (const [options, name] of [
      [{ delimiter: '::' }, 'delimiter'],
      [{ encoding: 'klingon' }, 'klingon'],
      [{ decimal: 'comma' }, 'decimal'],
      [{ dateOrder: 'DMY' }, 'dateOrder'],
      [{ skipLines: -1 }, 'skipLines'],
      [{ header: 1 }, 'header'],
      [{ types: { a: 'int' } }, '"int"'],
      [{ locale: 'en_US' }, 'en_US'],
    ]) {
      const error = await failureOf(readCsv('a\n1', options));
      expect(error).to.be.instanceOf(RangeError);
      expect(error.message).to.contain(name);
    }
    expect((await failureOf(readCsv(undefined))).message).to.contain('Expected text, bytes or a Blob');
  });

  it('refuses a file that is too large without reading it', async () => {
    let progress = 0;
    const huge = new Blob(Array(501).fill(new Blob([new Uint8Array(1e6).fill(97)])));
    expect((await failureOf(readCsv(huge, { onProgress: (done) => (progress = done) }))).message).to.contain('500 MB');
    expect(progress).to.equal(0);
  });

  it('refuses too many columns or cells, and a row that is too long', async () => {
    expect((await failureOf(readCsv(`${'a,'.repeat(20_000)}a`))).message).to.contain('16,384 columns');
    expect((await failureOf(readCsv(`a,b\n1,"${'x'.repeat(6e6)}`))).message).to.contain('5,000,000 characters');
    const sparse = `${'a,'.repeat(16_000)}a\n${'1\n'.repeat(4000)}`;
    expect((await failureOf(readCsv(sparse))).message).to.contain('50,000,000 cells');
  });

  it('reports rising progress up to 1, and lets other tasks run', async () => {
    const steps = [];
    let stepsAtTimer;
    setTimeout(() => (stepsAtTimer = steps.length));
    await readCsv(LONG + LONG.slice(5).repeat(4), { onProgress: (done) => steps.push(done) });
    expect(steps).to.eql(steps.toSorted((a, b) => a - b));
    expect(steps.at(-1)).to.equal(1);
    expect(stepsAtTimer).to.be.below(steps.length);
  });

  it('stops with the reason of its signal', async () => {
    const controller = new AbortController();
    const reason = new Error('enough');
    const options = { signal: controller.signal, onProgress: () => controller.abort(reason) };
    expect(await failureOf(readCsv(new Blob([LONG]), options))).to.equal(reason);
    expect(await failureOf(readCsv('a', options))).to.equal(reason);
  });

  it('reads the same wherever a row falls among the pieces of a long text', async () => {
    const tail = '1, "a""b\r\nc" \r\n2,"😀"\r3,\n';
    for (let shift = 0; shift <= tail.length + 1; shift++) {
      const { items } = await readCsv(`n,t\n0,${'x'.repeat(65_529 - shift)}\n${tail}${'4,y\n'.repeat(20_000)}`);
      expect(items.slice(1, 5).map(({ t }) => t)).to.eql(['a"b\r\nc', '😀', null, 'y']);
    }
  });
});
