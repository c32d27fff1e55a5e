export interface Statistic {
  /** Its columns are this with `_home` and `_away`. */
  name: string;
  description: string;
  /** The feed's id, which is the same in every language. */
  id?: number;
  /** Present and past labels, in English and Portuguese. */
  labels: string[];
  isFraction?: boolean;
  /** The statistic that takes the 670 of `90% (670/745)`. This one takes the 745. */
  successes?: string;
}

export const statisticList: readonly Statistic[] = [
  {
    name: 'expected_goals_xg',
    description: 'Expected goals',
    id: 432,
    labels: ['Expected goals (xG)', 'Gols esperados (xG)'],
    isFraction: true,
  },
  {
    name: 'xg_on_target',
    description: 'Expected goals of the shots on target',
    id: 499,
    labels: ['xG on target (xGOT)', 'xG das finalizações no alvo (xGOT)'],
    isFraction: true,
  },
  {
    name: 'expected_assists_xa',
    description: 'Expected assists',
    id: 503,
    labels: ['Expected assists (xA)', 'Assistências esperadas (xA)'],
    isFraction: true,
  },
  {
    name: 'possession',
    description: 'Share of possession, in percent',
    id: 12,
    labels: ['Ball possession', 'Posse de bola'],
    isFraction: true,
  },
  {
    name: 'total_shots',
    description: 'Shots',
    id: 34,
    labels: ['Total shots', 'Goal attempts', 'Total de finalizações', 'Tentativas de gol'],
  },
  {
    name: 'shots_on_target',
    description: 'Shots on target',
    id: 13,
    labels: ['Shots on target', 'Shots on goal', 'Finalizações no alvo'],
  },
  {
    name: 'shots_off_target',
    description: 'Shots off target',
    id: 14,
    labels: ['Shots off target', 'Shots off goal', 'Finalizações para fora'],
  },
  {
    name: 'blocked_shots',
    description: 'Shots that were blocked',
    id: 158,
    labels: ['Blocked shots', 'Finalizações bloqueadas'],
  },
  {
    name: 'shots_inside_box',
    description: 'Shots from inside the box',
    id: 461,
    labels: ['Shots inside the box', 'Finalizações de dentro da área'],
  },
  {
    name: 'shots_outside_box',
    description: 'Shots from outside the box',
    id: 463,
    labels: ['Shots outside the box', 'Finalizações de fora da área'],
  },
  {
    name: 'woodwork_hits',
    description: 'Shots against the woodwork',
    id: 457,
    labels: ['Hit the woodwork', 'Bolas na trave'],
  },
  { name: 'headed_goals', description: 'Headed goals', id: 465, labels: ['Headed goals', 'Gols de cabeça'] },
  { name: 'big_chances', description: 'Big chances', id: 459, labels: ['Big chances', 'Chances claras'] },
  { name: 'big_chances_scored', description: 'Big chances scored', labels: ['Big chances scored'] },
  { name: 'big_chances_missed', description: 'Big chances missed', labels: ['Big chances missed'] },
  { name: 'corners', description: 'Corners', id: 16, labels: ['Corner kicks', 'Escanteios'] },
  {
    name: 'touches_in_box',
    description: 'Touches in the box of the other side',
    id: 471,
    labels: ['Touches in opposition box', 'Toques dentro da área adversária'],
  },
  { name: 'offsides', description: 'Offsides', id: 17, labels: ['Offsides', 'Impedimentos'] },
  { name: 'free_kicks', description: 'Free kicks taken', id: 15, labels: ['Free kicks', 'Faltas cobradas'] },
  { name: 'throw_ins', description: 'Throw-ins', id: 18, labels: ['Throw-ins', 'Laterais cobrados'] },
  { name: 'goal_kicks', description: 'Goal kicks', labels: ['Goal kicks', 'Tiros de meta'] },
  {
    name: 'total_passes',
    description: 'Passes attempted',
    id: 342,
    labels: ['Passes', 'Total passes'],
    successes: 'accurate_passes',
  },
  {
    name: 'accurate_passes',
    description: 'Passes completed',
    labels: ['Accurate passes', 'Completed passes', 'Passes certos'],
  },
  {
    name: 'long_passes',
    description: 'Long passes attempted',
    id: 517,
    labels: ['Long passes', 'Passes longos', 'Bolas longas'],
    successes: 'accurate_long_passes',
  },
  { name: 'accurate_long_passes', description: 'Long passes completed', labels: ['Accurate long passes'] },
  {
    name: 'final_third_passes',
    description: 'Passes attempted in the final third',
    id: 467,
    labels: ['Passes in final third', 'Passes no terço final'],
    successes: 'accurate_final_third_passes',
  },
  {
    name: 'accurate_final_third_passes',
    description: 'Passes completed in the final third',
    labels: ['Accurate passes in final third'],
  },
  {
    name: 'through_passes',
    description: 'Through passes attempted',
    labels: ['Through passes', 'Passes em profundidade'],
    successes: 'accurate_through_passes',
  },
  {
    name: 'accurate_through_passes',
    description: 'Through passes completed',
    id: 521,
    labels: ['Accurate through passes', 'Passes em profundidade certos'],
  },
  {
    name: 'crosses',
    description: 'Crosses attempted',
    id: 433,
    labels: ['Crosses', 'Cruzamentos'],
    successes: 'accurate_crosses',
  },
  { name: 'accurate_crosses', description: 'Crosses completed', labels: ['Accurate crosses'] },
  { name: 'key_passes', description: 'Passes that led to a shot', labels: ['Key passes'] },
  { name: 'fouls_committed', description: 'Fouls committed', id: 21, labels: ['Fouls', 'Faltas'] },
  { name: 'yellow_cards', description: 'Yellow cards', id: 23, labels: ['Yellow cards', 'Cartões amarelos'] },
  { name: 'red_cards', description: 'Red cards', id: 22, labels: ['Red cards', 'Cartões vermelhos'] },
  {
    name: 'tackles',
    description: 'Tackles attempted',
    id: 475,
    labels: ['Tackles', 'Desarmes'],
    successes: 'tackles_won',
  },
  { name: 'tackles_won', description: 'Tackles won', labels: ['Tackles won'] },
  { name: 'duels_won', description: 'Duels won', id: 513, labels: ['Duels won', 'Duelos ganhos'] },
  {
    name: 'interceptions',
    description: 'Interceptions',
    id: 434,
    labels: ['Interceptions', 'Interceptações'],
  },
  {
    name: 'clearances',
    description: 'Clearances',
    id: 479,
    labels: ['Clearances', 'Rebatidas', 'Bolas afastadas'],
  },
  {
    name: 'errors_leading_to_shot',
    description: 'Errors that led to a shot',
    id: 507,
    labels: ['Errors leading to shot', 'Erros que resultaram em finalização', 'Erros que levaram a chute'],
  },
  {
    name: 'errors_leading_to_goal',
    description: 'Errors that led to a goal',
    id: 509,
    labels: ['Errors leading to goal', 'Erros que resultaram em gol', 'Erros que levaram a gol'],
  },
  {
    name: 'goalkeeper_saves',
    description: 'Saves by the goalkeeper',
    id: 19,
    labels: ['Goalkeeper saves', 'Defesas do goleiro'],
  },
  { name: 'goals_conceded', description: 'Goals conceded', labels: ['Goals conceded'] },
  {
    name: 'xg_on_target_faced',
    description: 'Expected goals of the shots on target faced',
    id: 501,
    labels: ['xGOT faced', 'xGOT enfrentado'],
    isFraction: true,
  },
  {
    name: 'goals_prevented',
    description: 'Goals that the goalkeeper prevented, against those expected',
    id: 511,
    labels: ['Goals prevented', 'Gols evitados'],
    isFraction: true,
  },
];
