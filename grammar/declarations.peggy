// Definitions, theorems, structures and inductive types.

Declaration
  = modifiers:Modifiers declaration:(Theorem / Guard / Definition / Instance / Inductive / Structure)
    { return node(build.present({ modifiers, ...declaration })); }

// What can still be said about a declaration that doesn't parse: its signature, or at least its name.
Outline = head:DeclarationHead signature:Signature &(":=" / "|" / "where") Rest { return { ...head, ...signature }; }

Head = @DeclarationHead Rest

DeclarationHead
  = modifiers:Modifiers &DeclarationKeyword keyword:Keyword ("inductive" / "abbrev")? Priority?
    name:(!{ return keyword.keyword === "example" || keyword.keyword === "#guard"; } @Name)? Universes?
    { return build.present({ modifiers, ...keyword, name }); }

DeclarationKeyword = TheoremKeyword / DefinitionKeyword / "example" / "#guard" / "instance" / "structure" / "class" / "inductive"

TheoremKeyword = "theorem" / "lemma" / "axiom" / "proof_wanted"

DefinitionKeyword = "def" / "abbrev" / "opaque" / "irreducible_def"

Keyword = . { return { keyword: token().text, keywordSpan: span() }; }

DeclaredName = @Name Universes?

Modifiers
  = doc:Doc? attributes:Attributes* keywords:ModifierKeyword*
    { return build.present({ doc, attributes: attributes.flat(), keywords }); }

Attributes = &"@[" Bracketed { return source.listTexts(offset()); }

ModifierKeyword
  = (
      "private" / "protected" / "public" / "partial" / "noncomputable" / "unsafe" / "nonrec" / "local" / "meta"
      / "scoped" !"["
    )
    { return token().text; }

// ---- Theorems

Theorem
  = &TheoremKeyword keyword:Keyword name:DeclaredName binders:Binders statement:Type proof:SkippedProof?
    { return { kind: "theorem", ...keyword, name, binders, statement, proof }; }
  / &"example" keyword:Keyword binders:Binders statement:Type proof:SkippedProof
    { return { kind: "theorem", ...keyword, binders, statement, proof }; }

SkippedProof = (":=" / "where" / "|") Rest { return span(); }

Guard = &"#guard" keyword:Keyword statement:Term { return { kind: "theorem", ...keyword, binders: [], statement }; }

// ---- Definitions

Definition
  = &DefinitionKeyword keyword:Keyword name:DeclaredName signature:Signature
    body:(Body / &{ return keyword.keyword === "opaque"; } { return { helpers: [] }; }) Deriving
    { return { kind: "definition", ...keyword, name, ...signature, ...body }; }
  / &"example" keyword:Keyword binders:Binders body:Body { return { kind: "definition", ...keyword, binders, ...body }; }

Instance
  = &"instance" keyword:Keyword priority:Priority? name:DeclaredName? signature:Signature body:Body
    { return { kind: "definition", ...keyword, name, ...signature, ...body, priority }; }

Priority = "(" word:Word &{ return word === "priority"; } ":=" @Numeric ")"

Body = value:(DefinedValue / WhereFields) Termination helpers:Helpers? Termination { return { value, helpers: helpers ?? [] }; }

WhereFields = "where" fields:FieldValues { return node({ kind: "structure", fields }); }

Helpers
  = "where" outer:Anchor helpers:(NotDedented @LocalDefinition ";"?)* &{ return source.release(outer, helpers); }
    { return helpers; }

Deriving = classes:("deriving" @DerivedClass|1.., ","|)? { return classes ?? []; }

DerivedClass = Attributes? @Word (Name / Number / &"(" Bracketed)*

// ---- Structures and inductive types

Structure
  = &("structure" / "class") keyword:Keyword name:DeclaredName binders:Binders
    before:Parents? type:Type? after:Parents? body:(("where" / ":=") @StructureBody)? deriving:Deriving
    { return { kind: "structure", ...keyword, name, binders, type, parents: before ?? after ?? [], fields: [], ...body, deriving }; }

Parents = "extends" @(Hypothesis? @Term)|1.., ","|

StructureBody
  = constructorName:(Modifiers @SimpleName "::")?
    outer:Anchor groups:(NotDedented @Fields)* &{ return source.release(outer, groups); }
    { return { constructorName, fields: groups.flat() }; }

Fields
  = modifiers:Modifiers binders:BracketedBinder { return binders.map((binder) => build.bracketedField(binder, modifiers.doc)); }
  / modifiers:Modifiers name:SimpleName signature:FieldSignature value:(":=" @Term)?
    { return [node(build.structureField(name, modifiers.doc, signature, value))]; }

FieldSignature
  = groups:(Indented @(BracketedBinder / target:BinderName { return [build.binder(target)]; }))* type:Type?
    { return build.present({ binders: groups.flat(), type }); }

Inductive
  = &("class"? "inductive") keyword:Keyword "inductive"? name:DeclaredName signature:Signature ("where" / ":=")?
    constructors:Constructor* deriving:Deriving
    { return { kind: "inductive", ...keyword, name, ...signature, constructors, deriving }; }

Constructor
  = doc:Doc? "|" modifiers:Modifiers name:ConstructorName signature:Signature
    { return node(build.present({ name, doc: doc ?? modifiers.doc, ...signature })); }

// A constructor may have a keyword's name.
ConstructorName = SimpleName / &{ return /^[a-zA-Z]/.test(token().text); } . { return source.spelling(offset()); }
