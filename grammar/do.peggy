// `do` blocks.

Do = "do" items:DoSequence { return node({ kind: "do", items }); }

DoSequence
  = "{" @(@DoItem ";"?)+ "}"
  / outer:Anchor items:(NotDedented @DoItem ";"?)* &{ return source.release(outer, items.length > 0); }
    { return items; }

DoItem = Enter item:DoForm Leave { return node(item); } / Abandon

DoForm
  = &{ return source.allows(offset(), "leading"); }
    @(DoLet / DoIf / DoMatch / DoLoop / DoJump / "do" items:DoSequence { return { kind: "block", items }; } / DoTerm)

DoLet
  = "let" Rec definitions:LocalDefinition|1.., ","| { return { kind: "letRec", definitions }; }
  / ("let" / "have") mutable:"mut"? head:BindingHead assigned:(Assigned / value:DefinedValue { return { value, monadic: false }; })
    otherwise:(Indented "|" @DoSequence)?
    { return build.doLet(head, mutable !== null, assigned, otherwise); }

Assigned
  = ":=" value:Term { return { value, monadic: false }; }
  / "←" item:DoItem { return { value: build.doValue(item), monadic: true }; }

// An `else if` on one line continues the same `if`, so its own `else` is measured from the outer block.
DoIf
  = "if" first:DoBranch more:(NotDedented "else" !LineBreak "if" @DoBranch)* last:(NotDedented "else" @DoSequence)?
    { return build.doIf([first, ...more], last, span()); }
  / "unless" condition:TermBeforeDo "do" items:DoSequence
    { return { kind: "if", condition, whenTrue: [], whenFalse: items }; }

DoBranch = test:(MonadicCondition / Condition) "then" items:DoSequence { return node({ test, items }); }

MonadicCondition
  = "let" pattern:Term "←" operand:Term { return { pattern, term: node({ kind: "prefix", operator: "←", operand }) }; }

DoMatch
  = discriminants:MatchHead outer:Anchor alternatives:(NotDedented @DoAlternative)*
    &{ return source.release(outer, alternatives.length > 0); }
    { return { kind: "match", discriminants, alternatives }; }

DoAlternative = "|" rows:Patterns body:DoSequence { return node({ rows, body }); }

DoLoop
  = "for" streams:Stream|1.., ","| "do" body:DoSequence { return { kind: "for", ...build.zipped(streams), body }; }
  / "while" Hypothesis? condition:TermBeforeDo "do" body:DoSequence { return { kind: "while", condition, body }; }
  / "repeat" body:DoSequence exit:Until? { return { kind: "while", body: exit ? [...body, exit] : body }; }

Stream
  = hypothesis:Hypothesis? target:Term "in" collection:TermBeforeDo
    { return build.present({ hypothesis, target, collection }); }

Until = "until" condition:Term { return node({ kind: "if", condition, whenTrue: [node({ kind: "break" })] }); }

TermBeforeDo = outer:ForbidDo term:Term? &{ return source.release(outer, term); } { return term; }

ForbidDo = "" { return source.forbidDo(offset()); }

DoJump
  = "break" { return { kind: "break" }; }
  / "continue" { return { kind: "continue" }; }
  / &"return" outer:Anchor "return" value:(!LineBreak @Term)? &{ return source.release(outer, true); }
    { return build.present({ kind: "return", value }); }

DoTerm
  = !LetKeyword !"if" !"match" !"assert!" term:Term assigned:Assigned?
    { return assigned ? { kind: "assign", target: term, ...assigned } : { kind: "term", term }; }
