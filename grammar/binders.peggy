// Binders, and the terms that start with them.

Signature = binders:Binders type:Type? { return build.present({ binders, type }); }

Type = ":" @Term

Binders = groups:(BracketedBinder / target:BinderName { return [build.binder(target)]; })* { return groups.flat(); }

BinderName = name:SimpleName { return node({ kind: "name", parts: [name] }); } / Hole

BracketedBinder
  = "(" targets:BinderName+ type:Type? defaultValue:(":=" @Term)? ")"
    { return source.binders(targets, "explicit", { type, defaultValue }, span()); }
  / ImplicitBinder
  / InstanceBinder

ImplicitBinder
  = "{" targets:BinderName+ type:Type? "}" { return source.binders(targets, "implicit", { type }, span()); }
  / "⦃" targets:BinderName+ type:Type? "⦄" { return source.binders(targets, "strictImplicit", { type }, span()); }
  / "{" "{" targets:BinderName+ type:Type? "}" "}"
    { return source.binders(targets, "strictImplicit", { type }, span()); }

InstanceBinder
  = "[" target:(@BinderName ":")? type:Term "]"
    { return source.binders([target ?? node({ kind: "hole" })], "instance", { type }, span()); }

// `(x : T) → B` and `[C] → B` start like other terms, so the precedence pass recognises those.
DependentArrow = binders:ImplicitBinder "→" { return build.dependentArrow(binders, span()); }

// ---- `∀ x y : T,`  `∃ n > 0,`  `∑ (x ∈ s) (y ∈ t) with p x y,`

Quantifier
  = row:QuantifierToken binders:QuantifierBinders filter:(("with" / Measured) @Term)? ","
    { return build.quantifier(row, binders, filter, span()); }

// `∀ᵐ x ∂μ,`
Measured = &{ return token().text === "∂"; } .

QuantifierToken = &{ return token().symbol.quantifier; } . { return token().symbol.quantifier; }

QuantifierBinders
  = groups:(BoundedBinder / BracketedBinder / target:PatternAtom { return [build.binder(target)]; })+
    type:Type? bound:Bound?
    { return source.annotate(groups.flat(), { type, bound }); }

BoundedBinder
  = "(" target:PatternAtom bound:Bound ")" { return source.binders([target], "explicit", { bound }, span()); }

Bound = operator:BoundOperator term:Term upper:(".." @Term)? { return build.bound(operator, term, upper); }

BoundOperator
  = "in" { return "∈"; }
  / &{ return build.isBoundOperator(token().text) && source.allows(offset(), "trailing"); } . { return token().text; }

PatternAtom = BinderName / Parenthesised / &"⟨" @Collection

// ---- `fun`

Fun
  = "fun" alternatives:Alternatives { return build.atom(node({ kind: "matchFun", alternatives })); }
  / "fun" groups:FunBinder+ type:Type? "=>" { return build.fun(source.annotate(groups.flat(), { type }), span()); }

FunBinder
  = &("(" BinderName+ ":") @BracketedBinder
  / ImplicitBinder
  / InstanceBinder
  / pattern:PatternAtom { return [build.patternBinder(pattern)]; }
