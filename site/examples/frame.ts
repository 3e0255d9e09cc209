// Runs in an example's frame before the example does, and shows its console and its errors beside it.
import './frame.css';

export interface ConsoleLine {
  level: 'log' | 'warn' | 'error';
  text: string;
}

/** An example that logs in a loop must not flood the page, nor drown its own errors. */
const MOST_LINES_A_SECOND = 50;
let recent: Partial<Record<ConsoleLine['level'], number>> = {};
setInterval(() => (recent = {}), 1000);

function describe(value: unknown): string {
  if (typeof value !== 'object' || value instanceof Error) return String(value);
  if (value instanceof Element) return `<${value.localName}>`;
  try {
    return JSON.stringify(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

function report(level: ConsoleLine['level'], ...values: unknown[]): void {
  recent[level] = (recent[level] ?? 0) + 1;
  if (recent[level] > MOST_LINES_A_SECOND) return;
  parent.postMessage({ line: { level, text: values.map(describe).join(' ') } }, '*');
}

for (const level of ['log', 'warn', 'error'] as const) {
  const write = console[level];
  console[level] = (...values: unknown[]) => {
    write(...values);
    report(level, ...values);
  };
}

// A script that fails to load fires an event that does not bubble.
addEventListener(
  'error',
  ({ target, message, filename, lineno }) => {
    if (target instanceof HTMLScriptElement && target.src) {
      report('error', `Could not load ${target.src}`);
    } else if (message) {
      report('error', filename === 'about:srcdoc' ? `${message} (line ${lineno})` : message);
    }
  },
  { capture: true },
);
addEventListener('unhandledrejection', ({ reason }) => report('error', reason));

const LONGEST_LOOP = 2000;
let loopingSince: number | undefined;

/** Each turn of each loop in the example calls this. */
function checkLoop(): void {
  if (loopingSince === undefined) setTimeout(() => (loopingSince = undefined));
  loopingSince ??= performance.now();
  if (performance.now() - loopingSince > LONGEST_LOOP) {
    throw new RangeError(`A loop ran for ${LONGEST_LOOP / 1000} seconds, and was stopped.`);
  }
}
Object.assign(window, { checkLoop });

// A frame with no origin has no storage.
const stored = new Map<string, string>();
Object.defineProperty(window, 'localStorage', {
  value: {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, text: string) => void stored.set(key, text),
    removeItem: (key: string) => void stored.delete(key),
  },
});
