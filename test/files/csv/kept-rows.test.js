import { expect } from '@open-wc/testing';
import { readCsv } from 'quadrille-ui/csv';
import { codesOf } from '../reading.js';

/** The table as lines of cells, the header first. */
async function read(text) {
  const table = await readCsv(text);
  const rows = table.items.map((item) => table.columns.map(({ binding }) => item[binding]));
  return {
    lines: [table.columns.map(({ header }) => header), ...rows].map((row) => row.join()),
    codes: codesOf(table),
  };
}

describe('a CSV row that only looks like a title, unit, note or total', () => {
  for (const [form, text, codes = []] of [
    ['a last name that starts like a note', 'title,year\nJaws,1975\nNotes on a Scandal,'],
    ['a last name that starts like a source', 'title,year\nJaws,1975\nSource Code 2,'],
    ['a last name that starts with a star', 'band,year\nABBA,1972\n*NSYNC,'],
    ['a last name after an empty row', 'name,city\nAnn,Oslo\nBo,Rome\n\nMary Ann Smith,'],
    ['a last record in a double-spaced file', 'task,n\r\r\nwash,1\r\r\ndry,2\r\r\nput it all away,\r\r\n'],
    ['a Total that matches only zeros', 'firm,a,b\nShell,1,0\nBP,2,0\nTotal,7,0', ['total-row']],
    ['a first record of letters', 'grade,n\nA,K\nB,2\nC,3', ['kept-as-text']],
    ['a first record of placeholders', 'page,n\n(not set),(n/a)\nhome,2\nshop,3', ['kept-as-text']],
    ['records above an empty row and a word', 'n\n1\n2\n\nx\n3\n4\n5', ['kept-as-text']],
    ['a header with colons', 'Name:,Age:\nAnn,x\n\nBo,y\nCy,3\nDi,4', ['kept-as-text']],
    ['a header that names the first columns', 'a,b,,,\nAnn,x,y,z,w\nBo,p,q,r,s'],
    ['a header over values that come again', 'name,age,\nAnn,old,x\nBo,3,x\nCy,4,z', ['kept-as-text']],
    ['a header written as a comment', '# name,city\nAnn,Oslo\nBo,Rome', ['ambiguous-header']],
    ['the name of one column with commas', 'name\nSmith, John\nDoe, Jane'],
    ['years over values like years', 'land,1990,2000,2005\nA,1850,1900,2000\nB,1,2,3'],
  ]) {
    it(`is kept: ${form}`, async () => {
      expect(await read(text)).to.eql({ lines: text.split(/[\r\n]+/).filter(Boolean), codes });
    });
  }

  it('is a record where every row holds years in order', async () => {
    expect((await read('Ann,1901,1980\nBo,1920,1999')).lines).to.eql([',,', 'Ann,1901,1980', 'Bo,1920,1999']);
  });

  it('is warned of where the file cannot settle it', async () => {
    for (const text of ['Ann,1999\nBo,35', 'Staff\n\nname\nAnn', 'tags\na;b\nc;d', 'a,b,\nAnn,x,y\nBo,1,z\nCy,2,w']) {
      expect((await read(text)).codes, text).to.include('ambiguous-header');
    }
  });
});

describe('a true title or note', () => {
  it('is left out under the records', async () => {
    for (const note of ['Source: ONS,', 'Generated on 1 May,', '* estimate,', '*not yet final', '\nAll in euros,']) {
      expect((await read(`a,b\nx,1\ny,2\n${note}`)).lines, note).to.eql(['a,b', 'x,1', 'y,2']);
    }
  });

  it('is left out above a header of days', async () => {
    expect((await read('Cases,,\nland,1/22/20,1/23/20\nA,1,2')).lines).to.eql(['land,1/22/20,1/23/20', 'A,1,2']);
  });
});
