import { describe, expect, test } from "vitest";
import { LeanSyntaxError, parseSignature, parseTerm } from "../../src/syntax/parse.js";
import { grouped, show, showBinder } from "./show.js";

/** Lines of `source  ⇒  grouping`. */
function table(rows: string): void {
  const cases = rows
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/ +⇒ +/) as [string, string]);
  test.each(cases)("%s", (source, expected) => expect(grouped(source)).toBe(expected));
}

describe("core precedence", () =>
  table(String.raw`
    a - b - c  ⇒  ((a - b) - c)
    a ^ b ^ c  ⇒  (a ^ (b ^ c))
    -a ^ n  ⇒  (-(a ^ n))
    -a * b  ⇒  ((-a) * b)
    -a >>> n  ⇒  (-(a >>> n))
    a * -b + c  ⇒  ((a * (-b)) + c)
    f -1  ⇒  (f - 1)
    - f x  ⇒  (-(f x))
    ~~~a ^ n  ⇒  ((~~~a) ^ n)
    a ||| b ^^^ c &&& d + e <<< f  ⇒  (a ||| (b ^^^ (c &&& (d + (e <<< f)))))
    ¬ a = b ∧ c  ⇒  ((¬(a = b)) ∧ c)
    f ¬p ∧ q  ⇒  ((f (¬p)) ∧ q)
    !x == y && z  ⇒  ((!(x == y)) && z)
    f !b  ⇒  (f (!b))
    x ^^ y && x || y  ⇒  ((x ^^ (y && x)) || y)
    a ∧ b ∨ c → d ↔ e  ⇒  ((((a ∧ b) ∨ c) → d) ↔ e)
    a -> b <-> c /\ d \/ e <= f  ⇒  ((a → b) ↔ ((c ∧ d) ∨ (e ≤ f)))
    ↑f x + ↑a.b  ⇒  (((↑f) x) + (↑a.b))
    f ↑x y  ⇒  (f (↑x) y)
    f x⁻¹  ⇒  (f (x⁻¹))
    l ++ n :: l ++ l  ⇒  ((l ++ (n :: l)) ++ l)
    f ∘ g ∘ h $ x  ⇒  ((f ∘ (g ∘ h)) x)
    f a <| g <| x + 1  ⇒  (f a (g (x + 1)))
    x + 1 |> f a |> g  ⇒  (g (f a (x + 1)))
    f xs |>.map g |>.sum  ⇒  ((f xs)→map g)→sum
    id <| l |>.length  ⇒  (id l→length)
    n • a * b  ⇒  ((n • a) * b)
    A × B × C → D ⊕ E  ⇒  ((A × (B × C)) → (D ⊕ E))
    f <$> x >>= g <|> y <|> z  ⇒  (((f <$> x) >>= g) <|> (y <|> z))
    a ++ b <+: c ∧ a ~ b  ⇒  (((a ++ b) <+: c) ∧ (a ~ b))
    0...n + 1  ⇒  (0 ... (n + 1))
    a + if c then 1 else 2 + 3  ⇒  (a + (if c then 1 else (2 + 3)))
    p ∧ ∀ x, q ∨ r ↔ s  ⇒  (p ∧ (∀ x, ((q ∨ r) ↔ s)))
    ¬ ∃ x, p ∧ q  ⇒  (¬(∃ x, (p ∧ q)))
    f a fun x => x + 1  ⇒  (f a (fun x => (x + 1)))
    1 + let x := 2; x * 3 = 4  ⇒  (1 + (let x := 2; ((x * 3) = 4)))
    (x y : T) → p x ↔ q  ⇒  (∀ (x : T) (y : T), ((p x) ↔ q))
    0 < (n : ℤ) → p  ⇒  ((0 < (n : ℤ)) → p)
    l = [n] → p  ⇒  ((l = [n]) → p)
    {α : Type} → [Ord α] → [i : C] → α  ⇒  (∀ {α : Type}, (∀ [_ : (Ord α)], (∀ [i : C], α)))
    s = {x : ℕ | p} → q  ⇒  ((s = setOf((x : ℕ), p)) → q)
    x matches 1 | 2 && b  ⇒  ((match x | 1 | 2 => Bool.true | _ => Bool.false) && b)
  `));

describe("Mathlib's notation", () =>
  table(String.raw`
    ∑ x ∈ s, f x + 1  ⇒  ((∑ (x ∈ s), (f x)) + 1)
    2 * ∑ x in s, x * y - 1 = z  ⇒  (((2 * (∑ (x ∈ s), (x * y))) - 1) = z)
    a ^ ∏ x : T, x / 2 + 1  ⇒  ((a ^ (∏ (x : T), (x / 2))) + 1)
    ∑ i < n, ∑ j ≤ i, -j + i  ⇒  ((∑ (i < n), (∑ (j ≤ i), (-j))) + i)
    ∑ (x ∈ s) (y ∈ t) with x < y, x  ⇒  (∑ (x ∈ s) (y ∈ t) with (x < y), x)
    ∑ ⟨a, b⟩ ∈ s ×ˢ t, a  ⇒  (∑ (⟨a, b⟩ ∈ (s ×ˢ t)), a)
    ⋃ i, s ∪ t ⊆ u  ⇒  ((⋃ i, (s ∪ t)) ⊆ u)
    ∀ᵉ (x > 0) (y : ℕ), p  ⇒  (∀ (x > 0) (y : ℕ), p)
    ∃! n : ℕ+, p  ⇒  (∃! (n : ℕ+), p)
    ∀ᶠ n : ℕ in l, f =O[l] g  ⇒  (∀ᶠ (n : ℕ ∈ l), (=O[] f l g))
    n ! + (n + 1)! * n!  ⇒  ((n!) + (((n + 1)!) * n!))
    f n ! - 1  ⇒  ((f (n!)) - 1)
    2 ^ n ! ∣ ↑m !  ⇒  ((2 ^ (n!)) ∣ (↑(m!)))
    #s + #{x ∈ s | p x}  ⇒  ((#s) + (#setOf((x ∈ s), (p x))))
    f #s.a b  ⇒  (f (#s.a) b)
    f^[n + 1] x  ⇒  ((f ^[] (n + 1)) x)
    g f^[n] x  ⇒  (g (f ^[] n) x)
    |f (|x|)| * |y|  ⇒  (|(f |x|)| * |y|)
    max |a| |b - 1|  ⇒  (max |a| |(b - 1)|)
    {x | |x| < 1}  ⇒  setOf(x, (|x| < 1))
    match n with |0 => f x |k => |k|  ⇒  (match n | 0 => (f x) | k => |k|)
    a + 1 ≡ b * 2 [MOD n + 1] ∧ p  ⇒  (((a + 1) ≡ (b * 2) [MOD (n + 1)]) ∧ p)
    ¬ a ≡ -f b [ZMOD n]  ⇒  (¬(a ≡ (-(f b)) [ZMOD n]))
    f '' s ∪ g ⁻¹' t \ uᶜ  ⇒  ((f '' s) ∪ ((g ⁻¹' t) \ (uᶜ)))
    1 /. 2 + ⌊x⌋₊ * ⌈y⌉  ⇒  ((1 /. 2) + (⌊x⌋₊ * ⌈y⌉))
    f ∅ ⊤ ℝ≥0 ℕ∞ φ  ⇒  (f ∅ ⊤ ℝ≥0 ℕ∞ φ)
    answer(1 + 2) * 3  ⇒  ((1 + 2) * 3)
    answer (1 + 2)  ⇒  (answer (1 + 2))
    (↑) ∘ f  ⇒  ((fun · => (↑·)) ∘ f)
  `));

describe("braces", () =>
  table(String.raw`
    {}  ⇒  {}
    {a, f b}  ⇒  {a, (f b)}
    {x | x ∈ s}  ⇒  setOf(x, (x ∈ s))
    {x ∈ s | x > 1}  ⇒  setOf((x ∈ s), (x > 1))
    {(a, b) : T | a < b}  ⇒  setOf((tuple(a, b) : T), (a < b))
    {(a, b) | a + b = 1}  ⇒  setOf(tuple(a, b), ((a + b) = 1))
    {x : ℕ // x > 0}  ⇒  subtype((x : ℕ), (x > 0))
    {f x | x ∈ s}  ⇒  image((f x) for (x ∈ s))
    {n + 1 | n}  ⇒  image((n + 1) for n)
    {x * y | (x) (y ∈ s) (_ : p)}  ⇒  image((x * y) for x (y ∈ s) (_ : p))
    {x := 1, y, f a := a : T}  ⇒  {x := 1, y := y, f := (fun a => a) : T}
    {p q with a.b := 1}  ⇒  {(p q) with a.b := 1}
  `));

describe("atoms", () =>
  table(String.raw`
    0xff + 0b11 + 0o17 + 1_000  ⇒  (((255 + 3) + 15) + 1000)
    f 1.50 2e3 1.5e-3  ⇒  (f 150e-2 2e3 15e-4)
    p.1.2.succ  ⇒  p→1→2→succ
    (f x).end.a  ⇒  (f x)→end→a
    f x' x₁ g? é 𝔽 A.«b c».d  ⇒  (f x' x₁ g? é 𝔽 A.b c.d)
    f 'a' '\n' '"' '\'' '😀'  ⇒  (f char"a" char"\n" char"\"" char"'" char"😀")
    "a\x41\u03b1\"-- /-"  ⇒  string"aAα\"-- /-"
    r#"a"\n"#  ⇒  string"a\"\\n"
    s!"a{f {x := "}"}}\{{y}"  ⇒  s!("a" (f {x := string"}"}) "{" y)
    a /- x /- y -/ z -/ + b -- c  ⇒  (a + b)
    xs[i]! + xs[i][j]? + xs[i]'h  ⇒  ((xs[i]! + xs[i][j]?) + xs[i])
    f [1, 2,] #[] ![a] [0:n:2] [:n]  ⇒  (f [1, 2] #[] ![a] [0:n:2] [:n])
    @f.{u} (n := 1) .a ..  ⇒  (@f n:=1 .a ..)
    (· + f (· * 2) ·.1)  ⇒  (fun · · => (· + (f (fun · => (· * 2)) ·→1)))
    (., 1)  ⇒  (fun · => tuple(·, 1))
    (⟨·, 1⟩ : T)  ⇒  ((fun · => ⟨·, 1⟩) : T)
    fun (a b : T) ⟨c, _⟩ ((d, e) : U) {f} ↦ a  ⇒  (fun (a : T) (b : T) ⟨c, _⟩ (tuple(d, e) : U) {f} => a)
    λ | x@(some _), 0 | x, 1 => x  ⇒  (fun | x@(some _), 0 | x, 1 => x)
    if let some x := o then x else 0  ⇒  (match o | (some x) => x | _ => 0)
    if let x := 1; p x then a else b  ⇒  (if (let x := 1; (p x)) then a else b)
    m[i]![j]! + (f ![j])  ⇒  (m[i]![j]! + (f ![j]))
    f a[1:n] a[:n] a[1:]  ⇒  (f (_root_.Array.extract a 1 n) (_root_.Array.extract a 0 n) (_root_.Array.extract a 1 (_root_.Array.size a)))
    assert! a < b; b - a  ⇒  (if (a < b) then (b - a) else unreachable!)
    do for x in xs, i in [0:n] do f x  ⇒  do {for tuple(x, i) in (_root_.List.zip xs→toList [0:n]→toList) {(f x)}}
    show T from if h : c then a else b  ⇒  ((if h : c then a else b) : T)
    have : p := h; let (a, b) := c; a  ⇒  (let this : p := h; (let tuple(a, b) := c; a))
    Type u → Type* → Sort 0  ⇒  (Type → (Type → Prop))
    open Classical in open Nat in a  ⇒  (open Nat in a)
  `));

describe("proofs inside terms", () =>
  table(String.raw`
    ⟨1, by simp [a, b]; omega, 3⟩  ⇒  ⟨1, proof, 3⟩
    ⟨by use 1, 2⟩  ⇒  ⟨proof⟩
    ⟨by have : ∀ x, p x := h; exact this, 3⟩  ⇒  ⟨proof, 3⟩
    if c then f <| by simp else 2  ⇒  (if c then (f proof) else 2)
    f <| by simp +arith |>.val  ⇒  (f proof→val)
    match x with | 0 => by rfl | _ => h ▸ e  ⇒  (match x | 0 => proof | _ => proof)
    f ‹a < b› (by rcases h with a | b <;> omega) 2  ⇒  (f proof proof 2)
  `));

test.each([
  "a = b = c",
  "a ↔ b ↔ c",
  "2 ^ -a",
  "l |>.length = 3",
  "f if c then a else b",
  "· + 1",
  "f(x)",
  "2.succ",
  String.raw`"\q"`,
  "{f x | p x}",
])("%s is refused, as Lean refuses it", (source) => expect(() => parseTerm(source)).toThrow(LeanSyntaxError));

test("each `·` has its own name, in order", () => {
  const term = parseTerm("(· - ·)");
  if (term.kind !== "fun" || term.body.kind !== "binary") throw new Error(show(term));
  expect(term.binders.map(({ target }) => target)).toEqual([term.body.left, term.body.right]);
  expect(term.body.left).not.toMatchObject({ parts: (term.body.right as { parts: unknown }).parts });
});

test("spans cover the source of each node", () => {
  const text = " f (a + 1) * ∑ x ∈ s, -x ";
  const term = parseTerm(text);
  if (term.kind !== "binary") throw new Error(show(term));
  expect([term, term.left, term.right].map(({ start, end }) => text.slice(start, end))).toEqual([
    text.trim(),
    "f (a + 1)",
    "∑ x ∈ s, -x",
  ]);
});

test("a signature", () => {
  const { binders, type } = parseSignature("{α β : Type} [Ord α] (n : ℕ := 2) : List α");
  expect(binders.map(showBinder)).toEqual(["{α : Type}", "{β : Type}", "[_ : (Ord α)]", "(n : ℕ := 2)"]);
  expect(show(type!)).toBe("(List α)");
});
