import table from 'periodic-table/data.json' with { type: 'json' };

/** Data: the periodic-table package by Chris Andrejewski (ISC licence), which took it from a Penn State course's table. */
export type ChemicalElement = (typeof table)[number];

interface Subgroup {
  readonly subgroup: string;
  readonly elements: readonly ChemicalElement[];
}

interface Group {
  readonly group: string;
  readonly subgroups: readonly Subgroup[];
}

const subgroup = (name: string, ...blocks: string[]): Subgroup => ({
  subgroup: name,
  elements: table.filter(({ groupBlock }) => blocks.includes(groupBlock)),
});

export const periodicTable: Group[] = [
  {
    group: 'Metals',
    subgroups: [
      subgroup('Alkali', 'alkali metal'),
      subgroup('Alkaline earth', 'alkaline earth metal'),
      subgroup('Transition', 'transition metal'),
      subgroup('Lanthanoids', 'lanthanoid'),
      subgroup('Actinoids', 'actinoid'),
      subgroup('Post-transition', 'metal', 'post-transition metal'),
    ],
  },
  { group: 'Metalloids', subgroups: [subgroup('Metalloids', 'metalloid')] },
  {
    group: 'Nonmetals',
    subgroups: [
      subgroup('Reactive', 'nonmetal'),
      subgroup('Halogens', 'halogen'),
      subgroup('Noble gases', 'noble gas'),
    ],
  },
];
