// Taking samples so that drift hits all contenders alike, and summing them up.

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

export const median = (values) => quantile(values, 0.5);

/** Measures each contender once a round, and returns a list of samples for each. Each round begins with the next contender. */
export async function inTurns(contenders, rounds, measure) {
  const samples = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      samples[index].push(await measure(contenders[index], round));
    }
  }
  return samples;
}

/** Of samples that are objects, one field's. */
export const pick = (samples, field) => samples.map((list) => list.map((each) => each[field]));

/** The samples with the lowest median. */
export const best = (samples) => samples.toSorted((a, b) => median(a) - median(b))[0];

/** The ratio of two medians. Half of the rounds had a ratio between `low` and `high`. */
export function ratio(ours, theirs) {
  const byRound = ours.map((sample, round) => sample / theirs[round]);
  return {
    value: median(ours) / median(theirs),
    low: quantile(byRound, 0.25),
    high: quantile(byRound, 0.75),
  };
}
