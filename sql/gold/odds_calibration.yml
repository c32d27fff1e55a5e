description: How often an outcome happened in a competition, among the matches that gave it about the same probability.
key: [competition_id, outcome, probability_band]
slice_by: [competition_id]
columns:
  competition_id:
  outcome: string | H, D or A.
  probability_band: string | A tenth of the range, such as 0.4-0.5. It includes its lower end.
  matches: integer | Played matches in which the outcome had a probability in the band.
  mean_probability: double | The mean of those probabilities.
  observed_probability: double | Share of those matches in which the outcome happened, from 0 to 1.
  flat_stake_return_pct: double | Profit or loss from the same stake on each of them at the mean price.
