// Everything in braces: structure instances, set-builders, subtypes and finite sets.
// The first term is read once, and what follows it tells the forms apart.

Braces
  = !{ return source.arrowFollows(offset()); } "{" fields:BracesContent "}" { return node(fields); }

BracesContent
  = &"}" { return { kind: "braces", items: [] }; }
  / &{ return source.startsField(offset()); } @StructureInstance
  / first:Term finish:AfterFirstTerm { return finish(first); }

AfterFirstTerm
  = "with" instance:StructureInstance { return (first) => ({ ...instance, source: first }); }
  / "|" binders:ImageBinders &"}"
    { return (element) => ({ kind: "setImage", element, binders }); }
  / type:Type? kind:("|" { return "setOf"; } / "//" { return "subtype"; }) body:Term
    { return (first) => ({ kind, binder: build.setBinder(first, type), body }); }
  / rest:("," @Term)* ","? { return (first) => ({ kind: "braces", items: [first, ...rest] }); }

ImageBinders
  = !{ return source.bracesBindName(offset()); }
    @(
      groups:(BoundedBinder / &("(" BinderName (":" / ")")) @BracketedBinder)+ { return groups.flat(); }
      / target:BinderName type:Type { return source.binders([target], "explicit", { type }, span()); }
      / target:BinderName bound:Bound { return source.binders([target], "explicit", { bound }, span()); }
      / target:BinderName { return [build.binder(target)]; }
    )

StructureInstance = fields:FieldValues type:Type? { return build.present({ kind: "structure", fields, type }); }

FieldValues
  = outer:Anchor fields:(NotDedented @FieldValue ("," / ";")?)* &{ return source.release(outer, fields); }
    ".."? { return fields; }

FieldValue
  = path:FieldPath signature:Signature value:DefinedValue { return node({ path, value: build.fieldValue(signature, value) }); }
  / name:SimpleName { return node({ path: [name], value: node({ kind: "name", parts: [name] }) }); }
