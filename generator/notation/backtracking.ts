// A regular expression backtracks exponentially when a loop in it can match one text in two ways. That is decided on its
// position automaton, with a state for each character or class, by running two copies side by side.
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";

/** A count above this is taken for a loop, since as many nested choices are as bad. */
const UNROLLED = 8;
const MOST_STATES = 3000;

interface State {
  readonly id: number;
  /** One bit for each probe character that it matches. */
  readonly characters: bigint;
  /** A state is listed once for each way to it. */
  readonly next: State[];
  /** The outermost loop around it. */
  readonly loop: AST.Quantifier | undefined;
}

interface Fragment {
  readonly first: readonly State[];
  readonly last: readonly State[];
  /** In how many ways it matches nothing: 0, 1, or 2 for more. */
  readonly empty: number;
}

const NOTHING: Fragment = { first: [], last: [], empty: 1 };

/** What is wrong with a valid regular expression that could take very long on a text that fails it. */
export function backtrackingFault(source: string, flags: string): string | undefined {
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags.includes("u") });
  const automaton = new Automaton(pattern, flags);
  if (automaton.states.length > MOST_STATES)
    return `A regular expression may have ${MOST_STATES} characters and classes, with counts spelt out. Use "codes" or "format".`;
  const loop = automaton.states.find((state) => state.loop && forksAndMeets(state))?.loop;
  return (
    loop &&
    `${loop.raw} can match the same text in many ways, so a text that fails could take exponential time. Let each repeat start or end with a character that only it takes.`
  );
}

/** Whether two ways that part at a state can read the same text and come together again inside its loop. */
function forksAndMeets(start: State): boolean {
  const inside = (state: State): State[] => state.next.filter(({ loop }) => loop === start.loop);
  const steps = (a: State, b: State): [State, State][] =>
    inside(a).flatMap((x, n) =>
      inside(b).flatMap((y, m): [State, State][] =>
        (x.characters & y.characters) !== 0n && (a !== b || n < m) ? [[x, y]] : [],
      ),
    );
  const seen = new Set<number>();
  for (const pending = steps(start, start); pending.length > 0; ) {
    const [a, b] = pending.pop() as [State, State];
    if (a === b) return true;
    if (seen.has(a.id * MOST_STATES + b.id)) continue;
    seen.add(a.id * MOST_STATES + b.id);
    for (const pair of steps(a, b)) pending.push(pair);
  }
  return false;
}

class Automaton {
  readonly states: State[] = [];
  private readonly flags: string;
  /** Enough characters to tell whether two classes have one in common. */
  private readonly probes: number[];
  private readonly masks = new Map<string, bigint>();
  private loop: AST.Quantifier | undefined;

  constructor(pattern: AST.Pattern, flags: string) {
    const probes = new Set(Array.from({ length: 128 }, (_, n) => n));
    visitRegExpAST(pattern, { onCharacterEnter: ({ value }) => probes.add(value).add(value + 1) });
    this.probes = [...probes].filter((code) => code <= 0x10ffff);
    this.flags = flags;
    this.either(pattern.alternatives);
  }

  private either(alternatives: readonly AST.Alternative[]): Fragment {
    const all = alternatives.map(({ elements }) => elements.map((each) => this.element(each)).reduce(joined, NOTHING));
    const empties = all.reduce((sum, { empty }) => sum + empty, 0);
    return {
      first: all.flatMap(({ first }) => first),
      last: all.flatMap(({ last }) => last),
      empty: Math.min(2, empties),
    };
  }

  private element(node: AST.Element): Fragment {
    if (this.states.length > MOST_STATES || node.type === "Backreference") return NOTHING;
    if (node.type === "Group" || node.type === "CapturingGroup") return this.either(node.alternatives);
    if (node.type === "Quantifier") return this.repeated(node);
    // No text lies beyond ^ or $, so each is a state that takes no character.
    if (node.type === "Assertion" && node.kind !== "start" && node.kind !== "end") {
      const outer = this.loop;
      this.loop = undefined;
      if ("alternatives" in node) this.either(node.alternatives);
      this.loop = outer;
      return NOTHING;
    }
    const state = {
      id: this.states.length,
      characters: node.type === "Assertion" ? 0n : this.mask(node),
      next: [],
      loop: this.loop,
    };
    this.states.push(state);
    return { first: [state], last: [state], empty: 0 };
  }

  private repeated(node: AST.Quantifier): Fragment {
    const { min, max, element } = node;
    const single = element.type !== "Group" && element.type !== "CapturingGroup";
    if ((single ? max - min : max) <= UNROLLED) {
      const copies = (count: number): Fragment[] => Array.from({ length: count }, () => this.element(element));
      const optional = copies(max - min).reduce((rest, copy) => ({ ...joined(copy, rest), empty: 1 }), NOTHING);
      return [...copies(Math.min(min, 100)), optional].reduce(joined, NOTHING);
    }
    const outer = this.loop;
    this.loop ??= node;
    const body = this.element(element);
    this.loop = outer;
    joined(body, body);
    return { ...body, empty: min === 0 ? 1 : body.empty };
  }

  private mask(node: AST.Element): bigint {
    const known = this.masks.get(node.raw);
    if (known !== undefined) return known;
    const regex = node.type === "Character" ? undefined : new RegExp(node.raw, this.flags);
    const takes = (code: number): boolean =>
      regex ? regex.test(String.fromCodePoint(code)) : node.type === "Character" && node.value === code;
    const mask = BigInt(`0b${this.probes.map((code) => Number(takes(code))).join("")}`);
    this.masks.set(node.raw, mask);
    return mask;
  }
}

/** One after the other. Two ways to a state are as telling as more. */
function joined(a: Fragment, b: Fragment): Fragment {
  for (const state of a.last) state.next.splice(0, Infinity, ...atMostTwice([...state.next, ...b.first]));
  const times = (states: readonly State[], count: number): State[] => Array(count).fill(states).flat();
  return {
    first: atMostTwice([...a.first, ...times(b.first, a.empty)]),
    last: atMostTwice([...b.last, ...times(a.last, b.empty)]),
    empty: Math.min(2, a.empty * b.empty),
  };
}

function atMostTwice(states: readonly State[]): State[] {
  const counts = new Map<State, number>();
  return states.filter((state) => {
    const count = (counts.get(state) ?? 0) + 1;
    counts.set(state, count);
    return count <= 2;
  });
}
