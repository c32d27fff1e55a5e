select
  market.season,
  quote.bookmaker_id,
  coalesce(min(known.bookmaker), quote.bookmaker_id) as bookmaker,
  count(*) as matches,
  stddev_samp(quote.home_odds - market.mean_home_odds) as home_std_dev,
  stddev_samp(quote.draw_odds - market.mean_draw_odds) as draw_std_dev,
  stddev_samp(quote.away_odds - market.mean_away_odds) as away_std_dev,
  100 * avg(1 / quote.home_odds + 1 / quote.draw_odds + 1 / quote.away_odds - 1) as margin_pct
from silver.fact_odds as quote
inner join gold.fact_match_odds as market
  on market.source = quote.source and market.source_match_id = quote.source_match_id and market.timing = quote.timing
left join silver.bookmakers as known on known.bookmaker_id = quote.bookmaker_id
where quote.market = 'result'
  and not quote.is_market_mean
  and not quote.is_market_maximum
  and quote.home_odds + quote.draw_odds + quote.away_odds is not null
  and market.result is not null
group by market.season, quote.bookmaker_id
