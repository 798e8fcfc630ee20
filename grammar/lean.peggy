// Lean 4's commands and terms, without its proofs.
//
// The parser is run on one command at a time (src/syntax/split.ts), and it reads tokens: a literal
// here is one whole token, "<name>" and the like are classes of tokens, and `.` is any token.
// Operators are not here but in src/syntax/operators.ts, because users' notations add to them.

{
  // See src/syntax/source.ts and src/syntax/build.ts.
  const { build } = options;
  let source;

  // Setting a parser up costs more than most commands do, so one is kept and given new input. Only the
  // place of a failure is kept, since src/syntax/run-grammar.ts words the message from the token there.
  peg$fail = () => { if (peg$currPos > peg$maxFailPos) peg$maxFailPos = peg$currPos; };
  options.keep((rule, codes, commandSource) => {
    input = codes;
    source = commandSource;
    peg$currPos = peg$savedPos = peg$maxFailPos = peg$silentFails = 0;
    const result = peg$startRuleFunctions[rule]();
    return result === peg$FAILED ? { failedAt: peg$maxFailPos } : { result };
  });

  /** In a predicate, the next token; in an action, the first token matched. */
  const token = () => source.token(peg$savedPos);
  const span = () => source.span(peg$savedPos, peg$currPos);
  const node = (fields) => source.locate(fields, peg$savedPos, peg$currPos);
}

Command = @(Declaration / NotationCommand / ScopeCommand) End

WholeTerm = @Term End

WholeSignature = @Signature End

WholeBinder = @BracketedBinder End

End = !.

Rest = .*

Here = "" { return offset(); }

// ---- Names and literals

Name = "<name>" { return token().value; }

SimpleName = parts:Name &{ return parts.length === 1; } { return parts[0]; }

// Words that have a meaning in one place and are not reserved.
Word = "<name>" { return token().value.join("."); }

Number = "<number>" { return token().value; }

String = "<string>" { return token().value; }

Doc = "<doc>" { return token().value; }

Universes = Tight ".{" (!"}" .)* "}"

// An opening bracket, through to its partner.
Bracketed = at:Here &{ return token().partner > at; } . .|{ return source.token(at).partner - at; }|

// ---- Layout
//
// Lean compares columns with a saved position, which brackets suspend. `outer:Anchor` saves one, and
// `source.release` puts the outer one back. What lies between them is optional, so that this happens
// after a failure too.

Anchor = "" { return source.anchor(offset()); }

Indented = &{ return source.indentation(offset()) > 0; }

NotDedented = &{ return source.indentation(offset()) >= 0; }

Aligned = &{ return token().startsLine && source.indentation(offset()) === 0; }

LineBreak = &{ return token().startsLine; }

Tight = !{ return token().spaced; }

// ---- Nesting is counted, so that it can be limited

Enter = &{ return source.enter(offset()); }

Leave = &{ return source.leave(); }

// Leaves, and fails.
Abandon = Leave !. .

// ---- What is skipped (src/syntax/proofs.ts)

Tactics = at:Here .|{ return source.tacticsLength(at); }|

Termination = (Measure / "decreasing_by" Tactics)*

Measure
  = at:Here ("termination_by" / "termination_by?" / "partial_fixpoint") .|{ return source.hintLength(at); }|
