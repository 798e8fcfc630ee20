import type { Expr, Pattern, Step, Type, Variable } from "./language.js";

/** What to do with each part of a node. */
interface Mapper {
  expr(expr: Expr): Expr;
  /** Called on each variable that the node binds, before the parts that can see it. */
  bind(variable: Variable): Variable;
  /** Called on the target of an assignment. */
  assigned(variable: Variable): Variable;
}

const same = (variable: Variable): Variable => variable;

function mapPattern(pattern: Pattern, mapper: Mapper): Pattern {
  const inside = (inner: Pattern): Pattern => mapPattern(inner, mapper);
  switch (pattern.kind) {
    case "wildcard":
    case "literal":
      return pattern;
    case "bind":
      return {
        ...pattern,
        variable: mapper.bind(pattern.variable),
        inner: pattern.inner && inside(pattern.inner),
      };
    case "offset":
      return { ...pattern, inner: inside(pattern.inner) };
    case "construct":
      return { ...pattern, args: pattern.args.map(inside) };
    case "array":
      return { ...pattern, items: pattern.items.map(inside) };
  }
}

function mapSteps(steps: readonly Step[], mapper: Mapper): Step[] {
  const { expr, bind } = mapper;
  const inside = (inner: readonly Step[]): Step[] => mapSteps(inner, mapper);
  return steps.map((step): Step => {
    switch (step.kind) {
      case "let":
        return { ...step, value: expr(step.value), variable: bind(step.variable) };
      case "unwrap":
        return { ...step, value: expr(step.value), variable: step.variable && bind(step.variable) };
      case "assign":
        return { ...step, value: expr(step.value), variable: mapper.assigned(step.variable) };
      case "if":
        return {
          ...step,
          condition: expr(step.condition),
          whenTrue: inside(step.whenTrue),
          whenFalse: inside(step.whenFalse),
        };
      case "match":
        return {
          ...step,
          subjects: step.subjects.map(expr),
          arms: step.arms.map((arm) => ({
            patterns: arm.patterns.map((pattern) => mapPattern(pattern, mapper)),
            body: inside(arm.body),
          })),
        };
      case "for":
        return {
          ...step,
          collection: expr(step.collection),
          variable: bind(step.variable),
          body: inside(step.body),
        };
      case "while":
        return { ...step, condition: expr(step.condition), body: inside(step.body) };
      case "return":
        return { ...step, value: expr(step.value) };
      case "break":
      case "continue":
        return step;
    }
  });
}

function mapParts(node: Expr, mapper: Mapper): Expr {
  const { expr, bind } = mapper;
  switch (node.kind) {
    case "literal":
    case "local":
    case "global":
    case "undecided":
      return node;
    case "library":
    case "construct":
      return { ...node, args: node.args.map(expr) };
    case "call":
      return { ...node, callee: expr(node.callee), args: node.args.map(expr) };
    case "lambda":
      return { ...node, parameters: node.parameters.map(bind), body: expr(node.body) };
    case "let":
      return { ...node, value: expr(node.value), variable: bind(node.variable), body: expr(node.body) };
    case "if":
      return {
        ...node,
        condition: expr(node.condition),
        whenTrue: expr(node.whenTrue),
        whenFalse: expr(node.whenFalse),
      };
    case "match":
      return {
        ...node,
        subjects: node.subjects.map(expr),
        arms: node.arms.map((arm) => ({
          patterns: arm.patterns.map((pattern) => mapPattern(pattern, mapper)),
          body: expr(arm.body),
        })),
      };
    case "sequence":
      return { ...node, items: node.items.map(expr) };
    case "field":
      return { ...node, target: expr(node.target) };
    case "not":
      return { ...node, operand: expr(node.operand) };
    case "and":
    case "or":
    case "implies":
    case "iff":
    case "equal":
      return { ...node, left: expr(node.left), right: expr(node.right) };
    case "forall":
    case "exists":
      return { ...node, variable: bind(node.variable), body: expr(node.body) };
    case "block":
      return { ...node, steps: mapSteps(node.steps, mapper) };
    case "quoted":
      return { ...node, inner: expr(node.inner) };
  }
}

/** Rebuilds a node from its direct subexpressions, those in a block's steps among them. */
export function mapChildren(node: Expr, change: (child: Expr) => Expr): Expr {
  return mapParts(node, { expr: (child) => change(child), bind: same, assigned: same });
}

export function children(node: Expr): Expr[] {
  const found: Expr[] = [];
  mapChildren(node, (child) => (found.push(child), child));
  return found;
}

/** Rewrites every node, children first. */
export function transform(node: Expr, change: (node: Expr) => Expr): Expr {
  return change(mapChildren(node, (child) => transform(child, change)));
}

/** Visits every node, parents first. */
export function visit(node: Expr, look: (node: Expr) => void): void {
  look(node);
  for (const child of children(node)) visit(child, look);
}

export function contains(node: Expr, test: (node: Expr) => boolean): boolean {
  return test(node) || children(node).some((child) => contains(child, test));
}

/** Rewrites the moduli in a type. Returns the same object where nothing changes. */
export function mapModuli(type: Type, change: (modulus: Expr) => Expr): Type {
  const inside = (types: readonly Type[]): readonly Type[] => {
    const changed = types.map((one) => mapModuli(one, change));
    return changed.some((one, index) => one !== types[index]) ? changed : types;
  };
  switch (type.kind) {
    case "variable":
      return type;
    case "modular":
      return type.modulus.kind === "literal" ? type : { ...type, modulus: change(type.modulus) };
    case "subtype": {
      const base = mapModuli(type.base, change);
      return base === type.base ? type : { ...type, base };
    }
    case "named": {
      const args = type.args.length === 0 ? type.args : inside(type.args);
      return args === type.args ? type : { ...type, args };
    }
    case "function": {
      const parameters = inside(type.parameters);
      const result = mapModuli(type.result, change);
      return parameters === type.parameters && result === type.result
        ? type
        : { ...type, parameters, result };
    }
  }
}

/** In order of first use. A quantifier over `Fin n` uses `n`. */
export function freeVariables(root: Expr): Set<Variable> {
  const free = new Set<Variable>();
  const bound = new Set<Variable>();
  const use = (variable: Variable): Variable => (bound.has(variable) || free.add(variable), variable);
  const mapper: Mapper = {
    expr(node) {
      if (node.kind === "local") use(node.variable);
      if (node.kind === "forall" || node.kind === "exists") mapModuli(node.variable.type, mapper.expr);
      return mapParts(node, mapper);
    },
    bind: (variable) => (bound.add(variable), variable),
    assigned: use,
  };
  mapper.expr(root);
  return free;
}

/** Replaces free variables, in types too. Bound variables are copied, so the result shares none with `root`. */
export function substitute(root: Expr, values: ReadonlyMap<Variable, Expr>): Expr {
  const copies = new Map<Variable, Variable>();
  const mapper: Mapper = {
    expr(node) {
      if (node.kind === "local") {
        const copy = copies.get(node.variable);
        if (copy) return { kind: "local", variable: copy, type: copy.type };
        const value = values.get(node.variable);
        if (value)
          return value.kind === "local" || value.kind === "literal" ? value : substitute(value, new Map());
      }
      const mapped = mapParts(node, mapper);
      const type = mapModuli(node.type, mapper.expr);
      return type === node.type ? mapped : { ...mapped, type };
    },
    bind(variable) {
      const copy = { name: variable.name, type: mapModuli(variable.type, mapper.expr) };
      copies.set(variable, copy);
      return copy;
    },
    assigned: (variable) => copies.get(variable) ?? variable,
  };
  return mapper.expr(root);
}

export function patternVariables(pattern: Pattern): Variable[] {
  const found: Variable[] = [];
  mapPattern(pattern, {
    expr: (node) => node,
    bind: (variable) => (found.push(variable), variable),
    assigned: same,
  });
  return found;
}
