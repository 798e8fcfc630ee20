// Commands that open scopes, and notations.

ScopeCommand
  = Modifiers fields:(Namespace / Open / Export / Variable / Include / Option / Attribute / Derive)
    { return node(build.present(fields)); }

Namespace
  = "namespace" name:Name { return { kind: "namespace", name }; }
  / "section" name:Name? { return { kind: "section", name }; }
  / "end" name:Name? { return { kind: "end", name }; }

Open
  = "open" scoped:"scoped"? namespaces:Name+ selection:Selection?
    { return { kind: "open", namespaces, scoped: scoped !== null, ...selection }; }

Selection
  = "(" only:Word+ ")" { return { only }; }
  / "hiding" hiding:Word+ { return { hiding }; }
  / "renaming" renaming:(from:Word "→" to:Word { return { from, to }; })|1.., ","| { return { renaming }; }

Export = "export" namespace:Name "(" names:Word+ ")" { return { kind: "export", namespace, names }; }

Variable = "variable" groups:BracketedBinder* { return { kind: "variable", binders: groups.flat() }; }

Include
  = kind:("include" { return "include"; } / "omit" { return "omit"; }) names:(Word / Bracketed { return []; })*
    { return { kind, names: names.flat() }; }

Option = "set_option" name:Word value:(Word / Number / String) { return { kind: "option", name, value: String(value) }; }

Attribute = "attribute" attributes:AttributeList names:Name+ { return { kind: "attribute", attributes, names }; }

AttributeList = &"[" Bracketed { return source.listTexts(offset()); }

Derive
  = "deriving" "instance" classes:DerivedClass|1.., ","| "for" types:Name|1.., ","|
    { return { kind: "derive", classes, types }; }

// ---- Notations

NotationCommand = head:NotationHead body:Term { return { ...head, body }; }

NotationOutline = @NotationHead Rest

NotationHead
  = modifiers:Modifiers ("scoped" "[" Name "]" Attributes?)? fixity:Fixity precedence:Precedence? (&"(" Bracketed)*
    items:NotationItem+ "=>"
    { return build.present({ kind: "notationHead", fixity, precedence, items }); }

Fixity = ("notation" / "infixl" / "infixr" / "infix" / "prefix" / "postfix") { return token().text; }

NotationItem
  = text:String { return { token: text.trim() }; }
  / parameter:SimpleName precedence:Precedence? { return { parameter, precedence: precedence ?? 0 }; }

Precedence = ":" @Numeric

// A precedence or a priority: `65`, `max`, `max + 1`, `(low - 1)`.
Numeric
  = first:NumericAtom rest:(sign:Sign value:NumericAtom { return sign * value; })*
    { return rest.reduce((sum, value) => sum + value, first); }

Sign = &{ return token().text === "+" || token().text === "-"; } . { return token().text === "+" ? 1 : -1; }

NumericAtom
  = value:Number { return Number(value); }
  / word:Word &{ return build.namedLevel(word) !== undefined; } { return build.namedLevel(word); }
  / "(" @Numeric ")"
