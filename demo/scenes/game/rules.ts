export type Move = 'strike' | 'guard' | 'mend';

/** All that a save has to hold. */
export interface Fight {
  /** The health of each. */
  readonly knight: number;
  readonly dragon: number;
  readonly round: number;
  /** The knight's latest move. */
  readonly move: Move;
  /** Whether a guard has left the dragon open to a double blow. */
  readonly opening: boolean;
  /** What happened last, in words. */
  readonly news: string;
}

/** The payloads of the battle's events. */
export interface Events {
  move: { move: Move };
  rewind: { to: Fight };
}

type Facts = { context: Fight };

export const START: Fight = {
  knight: 20,
  dragon: 30,
  round: 1,
  move: 'strike',
  opening: false,
  news: 'The dragon breathes fire every third round.',
};

/** What the dragon does in this round. */
export function threat({ round }: Fight): { name: 'bite' | 'fire'; harm: number } {
  return round % 3 === 0 ? { name: 'fire', harm: 9 } : { name: 'bite', harm: 3 };
}

/** The harm that the knight's next strike does. */
export const might = ({ opening }: Fight): number => (opening ? 10 : 5);

export function knightActs({ context: fight }: Facts): Partial<Fight> {
  if (fight.move === 'guard') return { opening: true, news: 'The knight raises the shield.' };
  if (fight.move === 'mend') {
    const knight = Math.min(START.knight, fight.knight + 6);
    return { knight, news: `The knight mends by ${knight - fight.knight}.` };
  }
  const dragon = Math.max(0, fight.dragon - might(fight));
  return { dragon, opening: false, news: `The knight strikes for ${might(fight)}.` };
}

export function dragonActs({ context: fight }: Facts): Partial<Fight> {
  const { name, harm } = threat(fight);
  if (fight.move === 'guard') return { news: `The shield turns the ${name} aside.` };
  return { knight: Math.max(0, fight.knight - harm), news: `The dragon’s ${name} does ${harm}.` };
}

export const nextRound = ({ context }: Facts): Partial<Fight> => ({
  round: context.round + 1,
});

export const choose = ({ event }: { event: Events['move'] }): Partial<Fight> => ({
  move: event.move,
});

export const knightFell = ({ context }: Facts): boolean => context.knight === 0;

export const dragonFled = ({ context }: Facts): boolean => context.dragon === 0;
