/** The words that commands start with. */

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const modifierKeywords = words(
  "private protected public partial noncomputable unsafe nonrec local scoped meta",
);

/** These appear nowhere else, so they start a declaration even after a bracket that was left open. */
export const unmistakableKeywords = words("theorem lemma def example #guard");

export const declarationKeywords = words(`
  theorem lemma def example #guard abbrev opaque axiom instance structure class inductive
  irreducible_def proof_wanted`);

export const notationKeywords = words("notation infix infixl infixr prefix postfix");

/** Commands that extend the syntax in ways that are not followed. */
export const macroKeywords = words("syntax macro macro_rules elab elab_rules notation3 binder_predicate");

export const scopeKeywords = words(`
  namespace section end open export variable include omit set_option attribute deriving`);

/** Commands that neither declare anything to check nor change what a term means. */
export const inertKeywords = words(`
  import universe mutual declare_syntax_cat initialize builtin_initialize add_decl_doc grind_pattern
  simproc dsimproc simproc_decl register_option register_simp_attr recommended_spelling unseal seal
  #eval #eval! #check #check_failure #print #reduce #synth #guard_msgs #guard_expr #exit`);

/** Commands that may declare something, and that are not read. */
export const unreadKeywords = words("run_cmd run_elab run_meta unif_hint coinductive");

/** Mathlib's commands, which are ordinary names in a project without it. They count only at the margin. */
export const marginCommands: ReadonlyMap<string, "inert" | "unread"> = new Map([
  ...[
    ...words(`
    assert_not_exists assert_not_imported suppress_compilation library_note initialize_simps_projections
    declare_aesop_rule_sets add_aesop_rules deprecated_module compile_inductive recall`),
  ].map((word) => [word, "inert"] as const),
  ...[...words("alias variables open_locale")].map((word) => [word, "unread"] as const),
]);

export const commandKeywords: ReadonlySet<string> = new Set([
  ...declarationKeywords,
  ...notationKeywords,
  ...macroKeywords,
  ...scopeKeywords,
  ...inertKeywords,
  ...unreadKeywords,
]);

/** Tokens of Lean that the grammar doesn't name, and that must not be taken for a name or for two tokens. */
export const otherTokens = words(
  "at using try catch finally suffices let_delayed dbg_trace <;> `( ` › ⟦ ⟧ !![ !₂[ #v[ ⋯",
);
