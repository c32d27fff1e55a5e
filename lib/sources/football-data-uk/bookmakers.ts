/** By the prefix of their columns, which is also their `bookmaker_id`. */
export const bookmakers: Readonly<Record<string, string>> = {
  '1XB': '1xBet',
  B365: 'Bet365',
  BF: 'Betfair',
  BFD: 'Betfred',
  BFE: 'Betfair Exchange',
  BMGM: 'BetMGM',
  BS: 'Blue Square',
  BV: 'BetVictor',
  BW: 'Bet&Win',
  CL: 'Coral',
  GB: 'Gamebookers',
  IW: 'Interwetten',
  LB: 'Ladbrokes',
  PP: 'Paddy Power',
  PS: 'Pinnacle',
  SB: 'Sportingbet',
  SJ: 'Stan James',
  SKB: 'Sky Bet',
  SO: 'Sporting Odds',
  SY: 'Stanleybet',
  VC: 'VC Bet',
  WH: 'William Hill',
};

/** The other prefixes of odds columns, in upper case, and the `bookmaker_id` of each. */
export const otherPrefixes: Readonly<Record<string, string>> = {
  P: 'PS',
  MAX: 'Max',
  BBMX: 'Max',
  AVG: 'Avg',
  BBAV: 'Avg',
};
