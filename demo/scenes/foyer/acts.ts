export const KINDS = ['All', 'Music', 'Comedy', 'Daring'] as const;

export type Kind = (typeof KINDS)[number];

/** One turn on the bill. */
export interface Act {
  readonly name: string;
  readonly kind: Kind;
  readonly about: string;
}

export const ACTS: readonly Act[] = [
  { name: 'The Overture', kind: 'Music', about: 'Eleven players and one tune, more or less.' },
  { name: 'A Ladder, a Pail', kind: 'Comedy', about: 'The front row is advised to wear a hat.' },
  { name: 'The High Wire', kind: 'Daring', about: 'Forty feet up, with a cup of tea in hand.' },
  { name: 'Duet for Saws', kind: 'Music', about: 'No timber is harmed in this performance.' },
  { name: 'The Wrong Door', kind: 'Comedy', about: 'A farce in six entrances and five exits.' },
  { name: 'The Human Comet', kind: 'Daring', about: 'One show a night, for obvious reasons.' },
];
