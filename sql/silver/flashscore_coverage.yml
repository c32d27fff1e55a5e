description: How steadily Flashscore gives one statistic in one competition, over the matches that have any statistics.
key: [competition_id, statistic]
columns:
  competition_id:
  statistic: string | Its column in silver.fact_statistics, without _home or _away.
  last_seen_date: date | Day of the latest match that has it.
  matches_with: integer | Matches that have it.
  earlier_matches_without: integer | Matches before that day that lack it, or all of them if none has it.
  latest_matches_without: integer | Matches on or after that day that lack it.
checks:
  statistic_has_not_vanished:
    severity: warn
    description: A statistic that a competition had in five or more matches, and in 19 of every 20, is in its latest too.
    must: latest_matches_without = 0 or matches_with < 5 or 19 * earlier_matches_without > matches_with
