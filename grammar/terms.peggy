// A term is read as a flat chain of operands and operators, and precedence is applied afterwards
// (src/syntax/precedence.ts). The head of `∀ x,`, `fun x =>` or `if c then a else` is a prefix operator.

Term = chain:Chain { return chain.toTerm(); }

Chain
  = chain:NewChain
    (
      &{ return chain.wantsOperand; } item:Operand { chain.push(item); }
      / !{ return chain.wantsOperand; } item:Trailer { chain.push(item); }
    )+
    !{ return chain.wantsOperand; } Leave
    { return chain; }
  / Abandon

NewChain = "" { return source.enterChain(offset()); }

Terms = @Term|1.., ","|

// ---- Operands, and operators before them

Operand
  = &{ return source.allows(offset(), "leading"); }
    @(NameOperand / LeadingNotation / term:Atom { return build.atom(term); } / KeywordOperand)

NameOperand
  = name:SimpleName Tight "@" Tight { return build.asPattern(name, span()); }
  / parts:Name Universes? { return build.atom(node({ kind: "name", parts })); }

// The rows of the operator table that start with a token: `-x`, `⌊x⌋`, `ℕ+`.
LeadingNotation
  = use:LeadingToken
    (&{ return use.wantsTerms(); } chain:Chain { use.addTerms(chain); } / &{ return use.accept(token()); } .)*
    &{ return use.isComplete(); }
    { return use.toItem(span()); }

LeadingToken = &{ return token().symbol.leading.length > 0; } . { return build.use(token().symbol.leading); }

KeywordOperand
  = Quantifier
  / Fun
  / If
  / Let
  / Assert
  / DependentArrow
  / "show" type:Term "from" { return build.show(type, span()); }
  / OpenIn
  / term:Do { return build.atom(term, "argument"); }
  / term:(Match / Proof) { return build.atom(term, "lead"); }

OpenIn
  = command:Open "in"
    {
      source.allowsOpening(command.namespaces, span());
      return build.openIn(node(command), span());
    }

Proof
  = ("by" Tactics / "calc" Tactics / "show" Term "by" Tactics / "nomatch" Term)
    { return node({ kind: "proof" }); }

// ---- What follows an operand

Trailer
  = &{ return source.allows(offset(), "trailing"); }
    @(Argument / TrailingNotation / Projection / Index / Pipe / Matches)

Argument
  = &{ return source.startsArgument(offset()); }
    @(
      "(" name:SimpleName ":=" value:Term ")" { return build.namedArgument(name, value, span()); }
      / ".." { return build.ellipsis(span()); }
      / item:Operand { return build.juxtaposed(item); }
    )

// The rows of the operator table that start with a term: `a + b`, `n !`, `a ≡ b [MOD n]`.
TrailingNotation
  = use:TrailingToken
    (&{ return use.wantsTerms(); } chain:Chain { use.addTerms(chain); } / &{ return use.accept(token()); } .)*
    &{ return use.isComplete(); }
    { return use.toItem(span()); }

TrailingToken
  = &{ return token().symbol.trailing.length > 0; } . { return build.use(token().symbol.trailing); }

Projection = Tight "." Tight path:FieldPath Universes? { return build.projection(path, span()); }

Pipe = "|>." Tight path:FieldPath { return build.pipeProjection(path, span()); }

FieldPath = Name / index:Number { return [String(index)]; }

Index
  = Tight "[" index:Term? rest:(mode:IndexEnd &{ return index; } { return { mode }; } / ":" to:Term? "]" { return { to }; })
    { return "mode" in rest ? build.index(index, rest.mode, span()) : build.slice(index, rest.to, span()); }

IndexEnd = "]" Tight "?" { return "?"; } / "]" Tight "!" { return "!"; } / "]" { return ""; } / "]'" { return "'"; }

Matches = "matches" more:(@Term "|")* { return build.matches(more, span()); }

// ---- Atoms

Atom
  = value:Number { return node({ kind: "number", value }); }
  / Parenthesised
  / Collection
  / Braces
  / Hole
  / "<decimal>" { return node({ kind: "decimal", ...token().value }); }
  / value:String { return node({ kind: "string", value }); }
  / "<char>" { return node({ kind: "char", value: token().value }); }
  / Interpolation
  / "." Tight path:Name { return build.dotName(path, span()); }
  / ("·" / ".") { return source.placeholder(offset()); }
  / "@" Tight parts:Name Universes? { return node({ kind: "name", parts, explicit: true }); }
  / "|" Tight operand:Term Tight "|" { return node({ kind: "brackets", operator: "||", operand }); }
  / "sorry" { return node({ kind: "sorry" }); }
  / ("nofun" / &"‹" Bracketed) { return node({ kind: "proof" }); }
  / Sort

Hole = "_" { return node({ kind: "hole" }); }

Parenthesised
  = "(" ")" { return node({ kind: "tuple", items: [] }); }
  / "(" &{ return token().text === "↑"; } . ")" { return build.coercion(span()); }
  / "(" items:Terms scope:Here ascription:(":" type:Term? { return { type }; })? ")"
    { return build.parenthesised(items, ascription, source.takePlaceholders(offset(), scope), span()); }

Collection
  = "⟨" items:Items "⟩" { return node({ kind: "anonymous", items }); }
  / "#[" items:Items "]" { return node({ kind: "array", items }); }
  / "![" items:Items "]" { return node({ kind: "vector", items }); }
  / "[" items:Items limits:RangeLimits? "]" &{ return !limits || items.length <= 1; }
    { return limits ? node({ kind: "range", ...build.present({ from: items[0], ...limits }) }) : node({ kind: "list", items }); }

Items = items:(@Terms ","?)? { return items ?? []; }

RangeLimits = ":" to:Term step:(":" @Term)? { return { to, step }; }

Interpolation
  = "<interpolation>" holes:(text:TextBeforeHole term:Term { return [text, term]; })* last:LastText
    { return node({ kind: "interpolation", pieces: [...holes.flat(), last].filter((piece) => piece !== "") }); }

TextBeforeHole = "<text before hole>" { return token().value; }

LastText = "<last text>" { return token().value; }

Sort
  = "Prop" { return node({ kind: "sort", sort: "Prop" }); }
  / "Sort" level:Level? { return node({ kind: "sort", sort: (level ?? 0n) === 0n ? "Prop" : "Type" }); }
  / ("Type" Level? / "Type*" / "Sort*") { return node({ kind: "sort", sort: "Type" }); }

Level = Indented @(Number / Name / "_" / &"(" Bracketed)
