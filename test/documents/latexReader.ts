// Works out printed equations as a reader would, so that the report's formulas can be held against the functions.

/** "For life" is summed this far. */
const FOREVER = 90;
/** Gauss-Legendre on a year. */
const NODES = [0.0337652429, 0.1693953068, 0.380690407, 0.619309593, 0.8306046932, 0.9662347571];
const WEIGHTS = [0.0856622462, 0.1803807865, 0.2339569673, 0.2339569673, 0.1803807865, 0.0856622462];
const ELEMENTARY = { exp: Math.exp, ln: Math.log, min: Math.min, max: Math.max, abs: Math.abs };

/** Rewrites scripts that are part of a name, or an argument: `{}_{t}p_{x}` becomes `@p_x(t)`. */
function plain(latex) {
  return latex
    .replace(/\\(begin|end)\{gathered\}|\\\\/g, "")
    .replace(/\\left\|(.*)\\right\|/, "@abs($1)")
    .replace(/\\text\{([A-Z]+)\}/g, "@$1 ")
    .replaceAll("\\Delta t", "@dt ")
    .replaceAll("\\hat{r}", "@forecast")
    .replaceAll("a_{1}", "@a_1 ")
    .replace(/\\left|\\right|\\,/g, " ")
    .replace(/\\overline\{xy\}/g, "last")
    .replace(/\{\}_\{([^{}]*)\\text\{\|\}\}q_\{(\w+)\}/g, "@q_$2($1)")
    .replace(/\{\}_\{([^{}]*)\}p_\{x_\{i\}\}/g, "@p_life($1,i)")
    .replace(/\{\}_\{([^{}]*)\}p_\{(\w+)\}/g, "@p_$2($1)")
    .replace(/\\mu_\{x_\{i\}\+(\w)\}/g, "@mu_life($1,i)")
    .replace(/\\mu_\{x\+(\w)\}/g, "@mu_x($1)")
    .replace(/\\mu_\{(\w+)\}(?=\()/g, "@mu_$1")
    .replace(/q_\{([xy])\+k\}/g, "@rate_$1(k)")
    .replace(/\{\}_\{([^{}]*)\}(C?V)(?:\^\{(\w)\})?/g, "@$2$3($1)")
    .replace(/\\ddot\{a\}_\{\w+:\\overline\{j\}\\text\{\|\}\}/g, "@annuity_j ")
    .replace(/(\\ddot\{a\}|[A-Z])\^\{\[(\w)\]\}/g, (_, letter, time) => `@${letter.at(-2) ?? letter}_from(${time})`)
    .replace(/\\(alpha|beta)\^\{([A-Z])\}/g, "@$1$2 ")
    .replace(/f_\{([\di])\}\((\w)\)/g, "@f_of($2,$1)")
    .replace(/F_\{(\d)\}(?=\()/g, "@F$1")
    .replace(/f_\{D\}/g, "@f_paying")
    .replace(/(D|P|r|\\theta)_\{(F|19|\\infty|0|C)\}/g, (_, name, mark) => `@${name}_${mark} `.replaceAll("\\", ""))
    .replace(
      /(Pr|\\Pi|[aeiqsuwEFGNS]|\\pi|\\beta|\\gamma) ?_\{([^{}]*)\}/g,
      (_, name, year) => `@${name.replace("\\", "")}_in(${year})`,
    );
}

function compile(source, isFunction) {
  const tokens = source.match(/@\w+|\\[a-z]+|\d+(?:\.\d+)?|\S/gi).reverse();
  const peek = () => tokens.at(-1);
  const take = (wanted?) => {
    if (wanted && peek() !== wanted) throw new Error(`Expected ${wanted} before ${peek()} in ${source}`);
    return tokens.pop();
  };
  const enclosed = (open, close) => [take(open), sum(), take(close)][1];
  const group = () => enclosed("{", "}");
  const endsTerm = () => [undefined, "+", "-", ")", "}", ",", "d"].includes(peek());

  function sum() {
    let total = peek() === "-" ? () => 0 : term();
    while (peek() === "+" || peek() === "-") {
      const [before, sign, next] = [total, take() === "+" ? 1 : -1, term()];
      total = (scope) => before(scope) + sign * next(scope);
    }
    return total;
  }

  function term() {
    let product = power();
    while (!endsTerm()) {
      const divides = ["/", "\\times"].includes(peek()) && take() === "/";
      const [before, next] = [product, power()];
      product = (scope) => (divides ? before(scope) / next(scope) : before(scope) * next(scope));
    }
    return product;
  }

  function power() {
    const base = atom();
    if (peek() !== "^") return base;
    const exponent = (take(), group());
    return (scope) => base(scope) ** exponent(scope);
  }

  function series(multiplies) {
    const [, , index, , from, , , to, body] = [
      take("_"),
      take("{"),
      take(),
      take("="),
      sum(),
      take("}"),
      take("^"),
      group(),
      term(),
    ];
    return (scope) => {
      let result = multiplies ? 1 : 0;
      for (let at = from(scope), last = to(scope); at <= last; at++) {
        const value = body({ ...scope, [index]: at });
        result = multiplies ? result * value : result + value;
      }
      return result;
    };
  }

  function integral() {
    const [, from, , to, body, , variable] = [take("_"), group(), take("^"), group(), term(), take("d"), take()];
    return (scope) => {
      const [start, length] = [from(scope), to(scope) - from(scope)];
      const pieces = Math.ceil(Math.abs(length));
      let result = 0;
      for (let piece = 0; piece < pieces; piece++)
        for (const [node, place] of NODES.entries())
          result += WEIGHTS[node] * body({ ...scope, [variable]: start + ((piece + place) * length) / pieces });
      return pieces && (result * length) / pieces;
    };
  }

  function atom() {
    if (peek() === "(") return enclosed("(", ")");
    if (peek() === "{") return group();
    const token = take();
    const name = token.replace(/^[@\\]/, "");
    if (/^\d/.test(token)) return () => Number(token);
    if (name === "infty") return () => FOREVER;
    if (name === "e") return () => Math.E;
    if (name === "sum" || name === "prod") return series(name === "prod");
    if (name === "int") return integral();
    if (name === "frac" || name === "sqrt") {
      const [first, second] = [group(), name === "frac" && group()];
      return (scope) => (second ? first(scope) / second(scope) : Math.sqrt(first(scope)));
    }
    const given = [];
    if (peek() === "(" && (name in ELEMENTARY || isFunction(name))) {
      while (take() !== ")") given.push(sum());
    } else if (name in ELEMENTARY) given.push(atom());
    return (scope) => (ELEMENTARY[name] ?? scope.look(name, scope))(...given.map((each) => each(scope)));
  }

  const whole = sum();
  if (tokens.length > 0) throw new Error(`Cannot read ${peek()} in ${source}`);
  return whole;
}

/**
 * Takes printed equations, with `known` numbers and functions by name, and gives a way to work out an expression.
 * `names` are compound symbols that stand for one value. What is known goes before what is printed.
 */
export function reader(lines: readonly string[], known: object, names: Record<string, string> = {}) {
  const named = (latex) =>
    plain(Object.entries(names).reduce((text, [name, symbol]) => text.replaceAll(symbol, `@${name} `), latex));
  const definitions = new Map();
  for (const equation of lines.flatMap((line) => line.split(";\\quad "))) {
    const [, name, given, body] = /^\s*[@\\]?(\w+)\s*(?:\((.*?)\))?\s*=(.*)$/.exec(named(equation)) ?? [];
    if (!name) continue;
    const [value, years = ""] = body.split("\\quad");
    // One run of a list by year: w_3 = 2, or w_t = 2 (3 ≤ t ≤ 5).
    const [from = 0, to = years || !/^\d+$/.test(given) ? Infinity : from] =
      (years || given)?.match(/\d+/g)?.map(Number) ?? [];
    const parameters = name.endsWith("_in") ? ["t"] : (given?.split(",") ?? []);
    definitions.set(name, [...(definitions.get(name) ?? []), { parameters, value, from, to }]);
  }
  const isFunction = (name) => typeof known[name] === "function" || definitions.get(name)?.[0].parameters.length > 0;
  const worked = new Map();
  const look = (name, scope) => {
    const found = scope[name] ?? known[name];
    if (found !== undefined) return typeof found === "function" ? found : () => found;
    return (...values) => {
      const key = `${name}(${values})`;
      const run = definitions
        .get(name)
        ?.find(({ from, to }) => !name.endsWith("_in") || (from <= values[0] && values[0] <= to));
      if (!run) throw new Error(`The formulas do not define ${key}`);
      run.compiled ??= compile(run.value, isFunction);
      const own = Object.fromEntries(run.parameters.map((parameter, place) => [parameter, values[place]]));
      if (!worked.has(key)) worked.set(key, run.compiled({ look, ...own }));
      return worked.get(key);
    };
  };
  return (latex, scope = {}) => compile(named(latex), isFunction)({ look, ...scope });
}
