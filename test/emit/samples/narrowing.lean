/-! Code that is right in Lean, and that TypeScript's narrowing or inference would reject if printed naively. -/

inductive Colour where
  | red | green | blue

structure Cell where
  colour : Colour
  weight : Nat
  next : Option Nat

def known : Nat :=
  let c := Colour.red
  let n := 5
  match c with
  | .green => 1
  | _ => if n = 6 then 2 else 3

def cycle (rounds : Nat) : Colour := Id.run do
  let mut c := Colour.red
  let mut seen := false
  for _ in [0:rounds] do
    match c with
    | .red => c := .green
    | .green =>
      if seen then break
      c := .blue
    | .blue =>
      seen := true
      c := .red
  c := match c with
    | .blue => .red
    | other => other
  return c

def fields (cell : Cell) : Nat :=
  match cell.colour with
  | .red => (match cell.colour with | .blue => 0 | _ => 1)
  | _ => if cell.weight = 1 ∧ cell.weight = 2 then 2 else cell.next.getD 3

def afterExit (n : Nat) (s : String) : Nat := Id.run do
  if n != 0 then return 1
  if n == 4 then return 2
  if s != "a" then return 3
  if s == "b" then return 4
  return 5

def literals (b c : Bool) : Bool := (if b then 1 else 2) == 3 || (b && !c && b == c) || 2 < 1

def untyped (xs : List Nat) : List (Option Colour × List Nat) :=
  (xs.map fun x => (if x = 0 then none else some Colour.red, [])) ++ [(some .blue, [1])]

def folded (xs : List Nat) : Option Colour := xs.foldr (fun x c => if x = 0 then some .green else c) none

def pick {α : Type} (first : α) (_second : α) : α := first

def picked : Bool := pick 1 2 == 3 || (pick [] [1]).length == 1

structure Phantom (α : Type) where
  id : Nat

structure Nothing

def phantom {α : Type} (p : Phantom α) (_ : Nothing) : Nat := p.id

def ordered (a b c d : Nat) : Bool × Bool := (a < b, ¬ c ≤ (d + 1) * 2)

def nested (xs : List (Option Nat)) : Nat := Id.run do
  let mut total := 0
  let mut rest := xs
  while (match rest with | [] => false | _ => true) do
    match rest with
    | some n :: tail =>
      total := total + n
      rest := tail
    | _ :: tail => rest := tail
    | [] => pure ()
  return total

def failing (o : Option Nat) : Option Nat := do
  let some n := o | none
  let k ← if n = 0 then none else some (n - 1)
  guard (k < 5)
  return k

def lastOf : Option Nat → List Nat → Option Nat
  | best, [] => best
  | none, x :: xs => lastOf (some x) xs
  | some _, x :: xs => lastOf (some x) xs

def signs (a : Int) : Int := - -a - (-3) * -(a + 1)
