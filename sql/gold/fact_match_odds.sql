-- Prices are summed as whole ten-thousandths: a sum of doubles depends on their order, and could move the favourite.
with markets as (
  select
    source,
    source_match_id,
    timing,
    count(*) as bookmaker_count,
    cast(sum(cast(round(home_odds * 1e4) as bigint)) as bigint) as home_sum,
    cast(sum(cast(round(draw_odds * 1e4) as bigint)) as bigint) as draw_sum,
    cast(sum(cast(round(away_odds * 1e4) as bigint)) as bigint) as away_sum,
    max(home_odds) as best_home_odds,
    max(draw_odds) as best_draw_odds,
    max(away_odds) as best_away_odds
  from silver.fact_odds
  where market = 'result'
    and not is_market_mean
    and not is_market_maximum
    and home_odds + draw_odds + away_odds is not null
  group by source, source_match_id, timing
),

means as (
  select
    link.match_id,
    markets.*,
    home_sum / (1e4 * bookmaker_count) as mean_home_odds,
    draw_sum / (1e4 * bookmaker_count) as mean_draw_odds,
    away_sum / (1e4 * bookmaker_count) as mean_away_odds,
    1e4 * bookmaker_count * (1e0 / home_sum + 1e0 / draw_sum + 1e0 / away_sum) as inverse_sum,
    case
      when home_sum < draw_sum and home_sum < away_sum then 'H'
      when draw_sum < home_sum and draw_sum < away_sum then 'D'
      when away_sum < home_sum and away_sum < draw_sum then 'A'
    end as favourite,
    -- Of a match's reports, the most trusted one that has prices is taken.
    min(link.precedence) over (partition by link.match_id) = link.precedence as is_taken
  from markets
  inner join silver.match_links as link
    on link.source = markets.source and link.source_match_id = markets.source_match_id
),

probabilities as (
  select
    means.*,
    1 / (mean_home_odds * inverse_sum) as home_probability,
    1 / (mean_draw_odds * inverse_sum) as draw_probability,
    1 / (mean_away_odds * inverse_sum) as away_probability
  from means
  where is_taken
),

matches as (
  select
    match_id,
    competition_id,
    season,
    match_date,
    case when home_score > away_score then 'H' when home_score = away_score then 'D' when home_score < away_score then 'A' end as result
  from gold.fact_matches
)

select
  matches.match_id,
  matches.competition_id,
  matches.season,
  matches.match_date,
  odds.source,
  odds.source_match_id,
  odds.timing,
  odds.bookmaker_count,
  odds.mean_home_odds,
  odds.mean_draw_odds,
  odds.mean_away_odds,
  odds.best_home_odds,
  odds.best_draw_odds,
  odds.best_away_odds,
  100 * (odds.inverse_sum - 1) as margin_pct,
  odds.home_probability,
  odds.draw_probability,
  odds.away_probability,
  closing.home_probability as closing_home_probability,
  closing.draw_probability as closing_draw_probability,
  closing.away_probability as closing_away_probability,
  100 * (closing.inverse_sum - 1) as closing_margin_pct,
  odds.favourite,
  matches.result,
  odds.favourite = matches.result as is_favourite_correct,
  case matches.result
    when 'H' then odds.home_probability
    when 'D' then odds.draw_probability
    when 'A' then odds.away_probability
  end as result_probability
from matches
inner join probabilities as odds on odds.match_id = matches.match_id
left join (select * from probabilities where timing = 'closing') as closing on closing.match_id = matches.match_id
where odds.timing = 'opening' or odds.match_id not in (select match_id from probabilities where timing = 'opening')
