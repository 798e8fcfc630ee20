import { app, type Arm, type Local, type Pattern, type Step, type Term } from "./term.js";

export type Substitution = Map<Local, Term>;

interface Mapper {
  term(term: Term): Term;
  bind(local: Local): Local;
}

function mapAll(terms: readonly Term[], change: (term: Term) => Term): readonly Term[] {
  let changed: Term[] | undefined;
  for (let index = 0; index < terms.length; index++) {
    const term = change(terms[index]);
    if (term !== terms[index]) (changed ??= terms.slice())[index] = term;
  }
  return changed ?? terms;
}

function mapPattern(pattern: Pattern, mapper: Mapper): Pattern {
  const inside = (inner: Pattern): Pattern => mapPattern(inner, mapper);
  switch (pattern.kind) {
    case "wildcard":
    case "literal":
      return pattern;
    case "bind":
      return {
        kind: "bind",
        local: mapper.bind(pattern.local),
        inner: pattern.inner && inside(pattern.inner),
      };
    case "offset":
      return { ...pattern, inner: inside(pattern.inner) };
    case "construct":
      return { ...pattern, type: mapper.term(pattern.type), args: pattern.args.map(inside) };
    case "array":
      return { kind: "array", items: pattern.items.map(inside) };
  }
}

function mapArms<Body>(
  arms: readonly Arm<Body>[],
  mapper: Mapper,
  mapBody: (body: Body) => Body,
): Arm<Body>[] {
  return arms.map((arm) => ({
    patterns: arm.patterns.map((pattern) => mapPattern(pattern, mapper)),
    proofs: arm.proofs.map(mapper.bind),
    body: mapBody(arm.body),
  }));
}

function mapSteps(steps: readonly Step[], mapper: Mapper): Step[] {
  const { term, bind } = mapper;
  const inside = (inner: readonly Step[]): readonly Step[] => mapSteps(inner, mapper);
  return steps.map((step): Step => {
    switch (step.kind) {
      case "let":
      case "unwrap":
        return { kind: step.kind, value: term(step.value), local: bind(step.local) };
      case "assign":
        return { kind: "assign", value: term(step.value), local: term(step.local) as Local };
      case "if":
        return {
          kind: "if",
          condition: term(step.condition),
          whenTrue: inside(step.whenTrue),
          whenFalse: inside(step.whenFalse),
        };
      case "match":
        return {
          kind: "match",
          subjects: mapAll(step.subjects, term),
          arms: mapArms(step.arms, mapper, inside),
        };
      case "for":
        return {
          kind: "for",
          collection: term(step.collection),
          local: bind(step.local),
          body: inside(step.body),
        };
      case "while":
        return { kind: "while", condition: term(step.condition), body: inside(step.body) };
      case "destructure":
        return {
          kind: "destructure",
          value: term(step.value),
          otherwise: step.otherwise && inside(step.otherwise),
          pattern: mapPattern(step.pattern, mapper),
          proofs: step.proofs.map(bind),
        };
      case "group":
        return { kind: "group", steps: inside(step.steps) };
      case "return":
        return { kind: "return", value: term(step.value) };
      case "break":
      case "continue":
        return step;
    }
  });
}

/** Rebuilds a term from its parts, and looks through a filled metavariable. */
function mapParts(node: Term, mapper: Mapper): Term {
  const { term, bind } = mapper;
  switch (node.kind) {
    case "local":
    case "constant":
    case "sort":
    case "literal":
      return node;
    case "meta": {
      const value = node.value && term(node.value);
      return value && value !== node.value ? value : node;
    }
    case "app": {
      const head = term(node.head);
      const args = mapAll(node.args, term);
      return head === node.head && args === node.args ? node : app(head, args, node.at);
    }
    case "pi":
    case "lambda": {
      const local = bind(node.local);
      const body = term(node.body);
      return local === node.local && body === node.body ? node : { ...node, local, body };
    }
    case "let":
      return { kind: "let", value: term(node.value), local: bind(node.local), body: term(node.body) };
    case "numeral": {
      const [type, instance] = [term(node.type), term(node.instance)];
      return type === node.type && instance === node.instance ? node : { ...node, type, instance };
    }
    case "sequence":
      return { kind: "sequence", items: mapAll(node.items, term), type: term(node.type) };
    case "match":
      return {
        kind: "match",
        subjects: mapAll(node.subjects, term),
        arms: mapArms(node.arms, mapper, term),
        type: term(node.type),
      };
    case "block":
      return { kind: "block", steps: mapSteps(node.steps, mapper), type: term(node.type) };
    case "skipped": {
      const type = term(node.type);
      return type === node.type ? node : { ...node, type };
    }
  }
}

/** `copy` renames every binder and drops filled metavariables; `capture` lets the values name those binders. */
function rewrite(root: Term, values: ReadonlyMap<Local, Term>, mode: "share" | "copy" | "capture"): Term {
  let copies: Map<Local, Local> | undefined;
  const mapper: Mapper = {
    term(node) {
      if (node.kind === "meta" && node.value && mode !== "share") return mapper.term(node.value);
      if (node.kind !== "local") return mapParts(node, mapper);
      const copy = copies?.get(node);
      const value = copy ? undefined : values.get(node);
      return copy ?? (value && mode === "capture" ? mapper.term(value) : value) ?? node;
    },
    bind(local) {
      const type = mapper.term(local.type);
      const defaultValue = local.defaultValue && mapper.term(local.defaultValue);
      if (
        mode === "share" &&
        !values.has(local) &&
        type === local.type &&
        defaultValue === local.defaultValue
      )
        return local;
      // A `let`'s value is dropped: mapping it here as well would double the work at each nested `let`.
      const copy: Local = { ...local, type, defaultValue, value: undefined };
      (copies ??= new Map()).set(local, copy);
      return copy;
    },
  };
  return mapper.term(root);
}

/** Keeps a binder whose type stays, since an unfilled metavariable under it may still come to name it. */
export function substitute(root: Term, values: ReadonlyMap<Local, Term>): Term {
  if (root.kind === "constant" || root.kind === "sort" || values.size === 0) return root;
  // Nearly all types are plain applications, which need no bookkeeping for binders.
  if (root.kind === "app" && root.head.kind === "constant") {
    const args = mapAll(root.args, (arg) => substitute(arg, values));
    return args === root.args ? root : app(root.head, args, root.at);
  }
  return root.kind === "local" ? (values.get(root) ?? root) : rewrite(root, values, "share");
}

/** For finished terms: the result shares no binder with `root`, so nothing is captured. */
export function instantiate(root: Term, values: ReadonlyMap<Local, Term> = new Map()): Term {
  return rewrite(root, values, "copy");
}

/** As `instantiate`, where the values may name binders of `root`, and name none of the keys. */
export function expandLocals(root: Term, values: ReadonlyMap<Local, Term>): Term {
  return rewrite(root, values, "capture");
}

export function substituteOne(root: Term, local: Local, value: Term): Term {
  return local === value ? root : substitute(root, new Map([[local, value]]));
}

/** Whether some subterm, binders' types included, passes the test. */
export function someSubterm(root: Term, test: (term: Term) => boolean): boolean {
  if (root.kind === "constant" || root.kind === "local" || root.kind === "sort") return test(root);
  if (root.kind === "app")
    return test(root) || someSubterm(root.head, test) || root.args.some((arg) => someSubterm(arg, test));
  if (root.kind === "meta") return test(root) || (root.value !== undefined && someSubterm(root.value, test));
  let found = false;
  const mapper: Mapper = {
    term(node) {
      if (!found && !(found = test(node))) mapParts(node, mapper);
      return node;
    },
    bind: (local) => (mapper.term(local.type), local),
  };
  mapper.term(root);
  return found;
}

export function hasMetas(term: Term): boolean {
  return someSubterm(term, (node) => node.kind === "meta" && !node.value);
}

export function mentions(term: Term, local: Local): boolean {
  return someSubterm(term, (node) => node === local);
}

export function freeLocals(root: Term): Set<Local> {
  const free = new Set<Local>();
  const bound = new Set<Local>();
  const mapper: Mapper = {
    term(node) {
      if (node.kind !== "local") mapParts(node, mapper);
      else if (!bound.has(node)) free.add(node);
      return node;
    },
    bind: (local) => (mapper.term(local.type), bound.add(local), local),
  };
  mapper.term(root);
  return free;
}

/** Whether a local is used at most once, and not under a binder that may run many times. */
export function isUsedOnce(root: Term, local: Local): boolean {
  let uses = 0;
  someSubterm(root, (node) => {
    if (node === local) uses++;
    else if ((node.kind === "lambda" || node.kind === "pi" || node.kind === "block") && mentions(node, local))
      uses += 2;
    return uses > 1;
  });
  return uses <= 1;
}
