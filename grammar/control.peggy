// `if`, `match` and `let`.

If
  = ("if" / "bif") test:Condition "then" whenTrue:Term "else" { return build.conditional(test, whenTrue, span()); }

Condition
  = "let" pattern:Term ":=" term:Term &"then" { return { pattern, term }; }
  / hypothesis:Hypothesis? term:Term { return build.present({ hypothesis, term }); }

Hypothesis = @(SimpleName / "_" { return "_"; }) ":"

Match = discriminants:MatchHead alternatives:Alternatives { return node({ kind: "match", discriminants, alternatives }); }

MatchHead = "match" (&("(" Word ":=") Bracketed)* @Discriminant|1.., ","| "with"

Discriminant = hypothesis:Hypothesis? term:Term { return build.present({ hypothesis, term }); }

Alternatives
  = &"|" outer:Anchor alternatives:(NotDedented @Alternative)* &{ return source.release(outer, alternatives.length > 0); }
    { return alternatives; }

Alternative
  = &"|" outer:Anchor "|" alternative:(rows:Patterns body:Term { return { rows, body }; })?
    &{ return source.release(outer, alternative); }
    { return node(alternative); }

Patterns = @Terms|1.., "|"| "=>"

Let
  = &LetKeyword outer:Anchor LetKeyword head:LetHead? &{ return source.release(outer, head); } (";" / LineBreak)
    { return build.letIn(head, span()); }

Assert
  = &"assert!" outer:Anchor "assert!" condition:Term? &{ return source.release(outer, condition); } (";" / LineBreak)
    { return build.assertion(condition, span()); }

LetKeyword = "let" / "have" / "letI" / "haveI" / "let_fun"

LetHead
  = Rec definitions:LocalDefinition|1.., ","| { return { kind: "letRec", definitions }; }
  / binding:Binding { return { kind: "let", binding }; }

Rec = word:Word &{ return word === "rec"; }

Binding = head:BindingHead value:DefinedValue { return { ...head, value }; }

BindingHead
  = target:BinderName binders:Binders &(":" / ":=" / "|") type:Type? { return build.present({ target, binders, type }); }
  / target:Term? type:Type?
    { return build.present({ target: target ?? node({ kind: "name", parts: ["this"] }), binders: [], type }); }

DefinedValue = ":=" @Term / alternatives:Alternatives { return node({ kind: "matchFun", alternatives }); }

LocalDefinition
  = Doc? Attributes? name:Word signature:Signature value:DefinedValue Termination
    { return node({ name, ...signature, value }); }
