// Gzip finds a repeat only within 32 kB, and the nearer the cheaper. So alike code should stand together.

/** Texts are compared by their pieces of this many characters. */
const PIECE = 5;

/** For each pair of texts, how many pieces they share. A piece counts the less, the more texts have it. */
function measureLikeness(texts) {
  const holders = new Map();
  texts.forEach((text, index) => {
    for (let start = 0; start + PIECE <= text.length; start++) {
      const piece = text.slice(start, start + PIECE);
      holders.set(piece, (holders.get(piece) ?? new Set()).add(index));
    }
  });
  const likeness = texts.map(() => new Float64Array(texts.length));
  for (const indexes of holders.values()) {
    if (indexes.size < 2) continue;
    for (const a of indexes) for (const b of indexes) likeness[a][b] += 1 / (indexes.size - 1);
  }
  return likeness;
}

/** Returns the texts' indexes in a good order. The two most alike runs are joined until one is left. */
export function sortByLikeness(texts) {
  const likeness = measureLikeness(texts);
  let runs = texts.map(({ length }, id) => ({
    id,
    length,
    order: [id],
    ties: likeness[id].slice(),
  }));

  /** How near alike texts come, if one run follows another. */
  function nearness(first, second) {
    let sum = 0;
    let before = 0;
    for (const a of first.toReversed()) {
      let gap = before + texts[a].length / 2;
      for (const b of second) {
        sum += likeness[a][b] / (500 + gap + texts[b].length / 2);
        gap += texts[b].length;
      }
      before += texts[a].length;
    }
    return sum;
  }

  while (runs.length > 1) {
    const [a, b] = mostAlike(runs);
    const ways = [a.order, a.order.toReversed()].flatMap((first) => [
      [first, b.order],
      [first, b.order.toReversed()],
    ]);
    a.order = ways.sort((x, y) => nearness(...y) - nearness(...x))[0].flat();
    a.length += b.length;
    runs = runs.filter((run) => run !== b);
    for (const run of runs) a.ties[run.id] = run.ties[a.id] += run.ties[b.id];
  }
  return runs[0]?.order ?? [];
}

function mostAlike(runs) {
  let best = { score: -1 };
  for (const a of runs) {
    for (const b of runs) {
      const score = a.id < b.id ? a.ties[b.id] / (a.length * b.length) : -1;
      if (score > best.score) best = { score, pair: [a, b] };
    }
  }
  return best.pair;
}
