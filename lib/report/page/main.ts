import { rowsOf } from './data.ts';
import { type Child, h } from './dom.ts';
import { day } from './format.ts';
import { addressOf, type Choices, currentRoute } from './route.ts';
import { economy } from './views/economy.ts';
import { forecasts } from './views/forecasts.ts';
import { league } from './views/league.ts';
import { odds } from './views/odds.ts';
import { pipeline } from './views/pipeline.ts';
import { pokemon } from './views/pokemon.ts';
import { team } from './views/team.ts';
import { worldCup } from './views/world-cup.ts';

interface Section {
  id: string;
  title: string;
  view(choices: Choices): Child[];
}

const first: Section = { id: 'league', title: 'League', view: league };
const sections: Section[] = [
  first,
  { id: 'team', title: 'Team', view: team },
  { id: 'forecasts', title: 'Forecasts', view: forecasts },
  { id: 'odds', title: 'Odds', view: odds },
  { id: 'world-cup', title: 'World Cup', view: worldCup },
  { id: 'economy', title: 'Economy', view: economy },
  { id: 'pokemon', title: 'Pokémon', view: pokemon },
  { id: 'pipeline', title: 'Pipeline', view: pipeline },
];

const main = document.querySelector('main') as HTMLElement;
const nav = document.querySelector('nav') as HTMLElement;

function show(): void {
  const { section: id, choices } = currentRoute();
  const current = sections.find((section) => section.id === id) ?? first;
  // The League and Team tabs hand their season to each other.
  const isShared = (section: Section): boolean =>
    [current, section].every(({ id }) => id === 'league' || id === 'team');
  const { team: _, ...season } = choices;
  nav.replaceChildren(
    ...sections.map((section) =>
      h(
        'a',
        {
          href: addressOf(section.id, isShared(section) ? season : {}),
          'aria-current': section === current ? 'page' : undefined,
        },
        section.title,
      ),
    ),
  );
  main.replaceChildren(h('div', { class: current.id }, ...current.view(choices)));
  main.removeAttribute('aria-busy');
  document.title = `${main.querySelector('h1')?.textContent} · pitchlake`;
}

/** A picker keeps the focus and the place on the page. A link leads to the top of what it opened. */
function navigate(): void {
  const picker = document.activeElement?.closest('select');
  const { scrollY } = window;
  // Charts are drawn a frame later, and the page must not shrink meanwhile.
  main.style.minHeight = picker ? `${scrollY + window.innerHeight - main.offsetTop}px` : '';
  show();
  const target = picker ? document.getElementById(picker.id) : main.querySelector('h1');
  target?.focus({ preventScroll: true });
  window.scrollTo(0, picker ? scrollY : 0);
}

const [about] = rowsOf('about');
if (about) {
  const warning = about.is_demo ? [h('strong', {}, 'Invented data')] : [];
  document.querySelector('.stamp')?.append(...warning, `As of ${day(about.run_date)}`);
}
window.addEventListener('hashchange', navigate);
show();
