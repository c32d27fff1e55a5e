// Invented feeds, pages and records in the site's formats.
import { feedOf } from '../../../lib/demo/flashscore/feeds.ts';
import { Document } from '../../../lib/input/document.ts';
import { Findings } from '../../../lib/sources/findings.ts';
import { flashscore } from '../../../lib/sources/flashscore/index.ts';

export async function parsed(content, { origin = 'saved', context = {} } = {}) {
  const isFile = typeof content === 'string' || Buffer.isBuffer(content);
  const bytes = Buffer.from(isFile ? content : JSON.stringify(content));
  const findings = new Findings();
  await flashscore.parse(new Document(bytes, origin, context), findings);
  return findings;
}

const premierLeague = { ZA: 'ENGLAND: Premier League', ZL: '/football/england/premier-league/' };

export function epoch(instant) {
  return Date.parse(instant) / 1000;
}

export function feedMatch(changes = {}) {
  return {
    ...{ AA: 'Ab3dEf7h', AD: epoch('2025-03-08T15:00Z'), ER: 'Round 28', AB: 3, AC: 3 },
    ...{ AE: 'Oxlow', AF: 'Wexmoor', AG: 2, AH: 1, AT: 2, AU: 1, BC: 2, BD: 0 },
    ...changes,
  };
}

export function listOf(matches, heading = premierLeague) {
  return feedOf([{ SA: 1 }, heading, ...matches]);
}

export function statisticsOf(rows, period = 'Match') {
  return feedOf([{ SE: period }, ...rows.map(([SG, SH, SI, SD]) => ({ SD, SG, SH, SI }))]);
}

export function page(body, head = '') {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8">${head}</head><body>${body}</body></html>`;
}

export function embedded(list, feed, total) {
  return `<script type="text/plain">cjs.initialFeeds['${list}'] = { data: \`${feed}\`, allEventsCount: ${total}, };</script>`;
}

export function seasonLine(season = '2024/2025') {
  return `<div class="heading__info">${season}</div>`;
}

export const renderedHeading = `<div data-testid="wcl-headerLeague">
  <a class="headerLeague__title" href="/football/england/premier-league/">Premier League</a>
  <span class="headerLeague__category-text">ENGLAND</span></div><div class="event__round">Round 20</div>`;

export function renderedRow({
  id = 'Ab3dEf7h',
  time = '08.03. 15:00',
  home = 'Oxlow',
  scores = ['2', '1'],
  kind = '',
} = {}) {
  return `<div id="g_1_${id}" class="event__match ${kind}"><span class="event__stageTime">${time}</span>
    <div class="x_Qz81a event__homeParticipant">${home}</div><div class="event__awayParticipant">Wexmoor</div>
    <span class="event__score--home">${scores[0]}</span><span class="event__score--away">${scores[1]}</span></div>`;
}

export function renderedStatistic(label, home, away) {
  return `<div data-testid="wcl-statistics"><div>${home}</div><div><span>${label}</span></div><div>${away}</div></div>`;
}

export function calendarRecord(changes = {}) {
  return {
    ...{ origem: 'Inglaterra', Campeonato: 'Premier League', Temporada: '2024/2025', Rodada: 'RODADA 28' },
    ...{ Data: '08/03/2025', Hora: '12:00', 'Time da Casa': 'Oxlow', 'Time Visitante': 'Wexmoor' },
    ...changes,
  };
}

export function resultRecord(changes = {}) {
  return calendarRecord({ 'Placar da Casa': '2', 'Placar do Visitante': '1', ...changes });
}

export function statisticsRecord(changes = {}) {
  return {
    date: '08/03/2025',
    id: 'Oxlow_vs_Wexmoor_08/03/2025',
    'Gols esperados (xG)': { home_team: '1.75', away_team: '0.40' },
    'Posse de bola': { home_team: '61%', away_team: '39%' },
    Passes: { home_team: '90%\n(540/600)', away_team: '75%\n(300/400)' },
    ...changes,
  };
}
