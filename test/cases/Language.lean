/-! The language as people write it. Every `#guard` holds, in Lean and in TypeScript. -/

/-! ## Structures and classes -/

structure Vec where
  x : Int := 0
  y : Int := x + 1
  deriving Repr, DecidableEq

structure Vec3 extends Vec where
  z : Int := x * y
  deriving DecidableEq

def Vec.norm (v : Vec) : Int := v.x * v.x + v.y * v.y

instance : Add Vec := ⟨fun a b => ⟨a.x + b.x, a.y + b.y⟩⟩
instance : Neg Vec where
  neg a := { x := -a.x, y := -a.y }
instance : HMul Int Vec Vec := ⟨fun k v => ⟨k * v.x, k * v.y⟩⟩
instance : HSub Vec Vec Vec where
  hSub a b := a + -b
instance : OfNat Vec n := ⟨⟨n, n⟩⟩
instance : ToString Vec := ⟨fun v => s!"<{v.x}, {v.y}>"⟩
instance : LT Vec := ⟨fun a b => a.norm < b.norm⟩
instance (a b : Vec) : Decidable (a < b) := inferInstanceAs (Decidable (a.norm < b.norm))

#guard ({} : Vec) = ⟨0, 1⟩
#guard ({ x := 4 } : Vec3).z = 20
#guard ({ x := 3, y := 4 } : Vec3).norm = 25
#guard ({ ({ x := 2 } : Vec3) with y := 9 }).toVec = ⟨2, 9⟩
#guard ({ ({ x := 2 } : Vec) with z := 1 } : Vec3).y = 3
#guard (⟨1, 2⟩ + -⟨3, 5⟩ : Vec) = ⟨-2, -3⟩
#guard (3 : Int) * ({ x := 1 } : Vec) + 1 = ⟨4, 7⟩
#guard (5 : Vec) - (2 : Vec) = 3
#guard toString (2 : Vec) = "<2, 2>"
#guard (1 : Vec) < 2 ∧ ¬ (1 : Vec) > 2

class Shape (α : Type) where
  area : α → Nat
  name : String := "shape"
  double (a : α) : Nat := 2 * area a

class Solid (α : Type) extends Shape α where
  height : α → Nat

instance : Shape Nat where
  area n := n * n
instance : Solid Bool where
  area _ := 3
  name := "flag"
  height b := if b then 5 else 1
instance [Shape α] : Shape (List α) where
  area xs := (xs.map Shape.area).sum

open Shape in
def volume [Solid α] (a : α) : Nat := area a * Solid.height a

#guard Shape.double [1, 2, 3] = 28
#guard volume true = 15
#guard Shape.name Bool ++ Shape.name Nat = "flagshape"

def sumWith [Add α] [OfNat α 0] : List α → α
  | [] => 0
  | x :: xs => x + sumWith xs

#guard sumWith [1, 2, 3] = 6
#guard sumWith [(1 : Vec), 2] = 3

structure Parity where
  value : Nat
instance : BEq Parity := ⟨fun a b => a.value % 2 == b.value % 2⟩
#guard (⟨1⟩ : Parity) == ⟨3⟩

structure Celsius where
  degrees : Int
instance : Coe Celsius Int := ⟨Celsius.degrees⟩
#guard (⟨-3⟩ : Celsius) + (1 : Int) = -2

structure Line where
  slope : Int
instance : CoeFun Line (fun _ => Int → Int) := ⟨fun l x => l.slope * x⟩
#guard Line.mk 3 |> fun l => l 4 = 12 ∧ [1, 2].map l = [3, 6]

structure Between (low high n : Nat) : Prop where
  above : low ≤ n
  below : n < high
example : Between 1 5 3 := ⟨by decide, by decide⟩

/-! ## Inductive types and patterns -/

inductive Colour | red | green | blue
  deriving DecidableEq, Inhabited, Ord

inductive Expr (α : Type) where
  | value : α → Expr α
  | add (left right : Expr α)
  | scale (by_ : Nat := 2) (inner : Expr α)

def Expr.eval : Expr Int → Int
  | value n => n
  | .add (.value 0) e | .add e (.value 0) => e.eval
  | add a b => eval a + eval b
  | scale k e => k * e.eval

#guard (Expr.scale 3 (.add (.value 0) (.value (-4)))).eval = -12
#guard (Expr.scale (inner := .value 4)).eval = 8
#guard (default : Colour) = .red
#guard [Colour.blue][3]! = .red
#guard compare Colour.blue .green = .gt

structure Version where
  major : Nat
  minor : Nat
  deriving Ord
#guard compare (Version.mk 1 9) ⟨2, 0⟩ = .lt ∧ compare (Version.mk 2 1) ⟨2, 0⟩ = .gt

def classify : Int → Option (List Nat) → String
  | 0, none => "empty"
  | -1, _ => "minus one"
  | .ofNat (n + 2), some (all@(_ :: _ :: _)) => s!"{n} {all.length}"
  | .negSucc n, some [k] => toString (n + k)
  | _, _ => "other"

#guard classify 7 (some [1, 2, 3]) = "5 3"
#guard classify (-4) (some [10]) = "13"
#guard classify (-1) none ++ classify 0 none ++ classify 1 none = "minus oneemptyother"
#guard (match ({ x := 2 } : Vec) with | { x := 2, y } => y | _ => 0) = 3
#guard (match #[1, 2] with | #[a, b] => a + b | _ => 0) = 3
#guard (match (2 : Fin 3), 'a' with | ⟨0, _⟩, _ => 0 | ⟨n + 1, _⟩, 'a' => n | _, _ => 9 : Nat) = 1
#guard (some (some 1) matches some (some _)) && !((some none : Option (Option Nat)) == none)
#guard (if let some (a, b) := [(1, 2)].head? then a + b else 0) = 3

mutual
inductive Rose where
  | node (label : Nat) (children : Forest)
inductive Forest where
  | nil
  | cons (tree : Rose) (rest : Forest)
end

mutual
def Rose.total : Rose → Nat
  | .node n children => n + children.total
def Forest.total : Forest → Nat
  | .nil => 0
  | .cons t rest => t.total + rest.total
end

#guard (Rose.node 1 (.cons (.node 2 .nil) (.cons (.node 4 .nil) .nil))).total = 7

/-! ## Functions -/

def twice (f : α → α) : α → α := f ∘ f
def flipped (f : α → β → γ) (b : β) (a : α) : γ := f a b
def adder : Nat → Nat → Nat
  | 0 => id
  | k + 1 => fun n => adder k n + 1
def power (base : Nat) (exponent := 2) : Nat := base ^ exponent

#guard twice twice (· + 3) 0 = 12
#guard flipped (fun (a b c : Nat) => a - b - c) 2 10 3 = 5
#guard ([1, 2].map adder).map (· 10) = [11, 12]
#guard ([(· + 1), (· * 2)].foldl (fun f g => g ∘ f) id) 5 = 12
#guard power 3 + power (exponent := 3) 2 = 17
#guard [1, 2].map (power (exponent := 3)) = [1, 8]
#guard (fun ⟨a, b⟩ (c, _) => a + b + c) (1, 2) (3, 4) = 6

def digitSum (base n : Nat) : Nat := go n 0 n
where
  go (n total : Nat) : Nat → Nat
    | 0 => total
    | fuel + 1 => if n = 0 then total else go (n / base) (total + n % base) fuel

def countDown (n : Nat) : List Nat :=
  let step := 2
  let rec loop : Nat → List Nat
    | 0 => []
    | k + 1 => let rec repeated : Nat → Nat
                 | 0 => k
                 | j + 1 => repeated j + step + n
               repeated 1 :: loop k
  loop n

def euclid (a b : Nat) : Nat := if h : b = 0 then a else euclid b (a % b)
termination_by b
decreasing_by exact Nat.mod_lt _ (Nat.pos_of_ne_zero h)

partial def collatz (n : Nat) (steps := 0) : Nat :=
  if n ≤ 1 then steps else collatz (if n % 2 = 0 then n / 2 else 3 * n + 1) (steps + 1)

def predecessor (n : Nat) (_ : 0 < n) : { m : Nat // m < n } := ⟨n - 1, by omega⟩

#guard digitSum 10 9875 = 29 ∧ digitSum.go 2 7 1 9 = 4
#guard countDown 2 = [5, 4]
#guard euclid 1071 462 = 21
#guard collatz 27 = 111
#guard predecessor 5 (by decide) + (1 : Nat) = 5

/-! ## `do` -/

def primesBelow (limit : Nat) : Array Nat := Id.run do
  let mut marked := Array.replicate limit false
  let mut found := #[]
  for n in [2:limit] do
    if marked[n]! then continue
    found := found.push n
    let mut multiple := n * n
    while multiple < limit do
      marked := marked.set! multiple true
      multiple := multiple + n
  return found

def firstPair (xs : List (Nat × Nat)) : Nat := Id.run do
  let mut (a, b) := (0, 1)
  for (x, y) in xs do
    (a, b) := (b + x, a + y)
    if a > 20 then return 0
    unless b < 9 do break
  a * 100 + b

def halve (n : Nat) : Option Nat := do
  guard (n % 2 = 0)
  pure (n / 2)

def quarterSum (xs : List Nat) : Option Nat := do
  let first :: _ := xs | none
  let mut total ← halve first
  for x in xs do
    total := total + (← halve (← halve x))
  return total

def checked (n : Int) : Except String Nat := do
  if n < 0 then throw s!"negative: {n}"
  let size ← if n > 100 then return 100 else pure n.toNat
  match size with
  | 0 => .error "zero"
  | k + 1 => pure k

def closures : List Nat := Id.run do
  let mut n := 1
  let mut functions : List (Nat → Nat) := []
  for _ in [0:3] do
    functions := (· + n) :: functions
    n := n * 10
  return functions.map (· 0)

def outcome : Except String Nat → String
  | .ok n => toString n
  | .error e => e

#guard primesBelow 20 = #[2, 3, 5, 7, 11, 13, 17, 19]
#guard firstPair [(1, 2), (3, 9), (50, 50)] = 511 ∧ firstPair [(30, 0)] = 0
#guard quarterSum [4, 8] = some 5 ∧ quarterSum [4, 6] = none ∧ quarterSum [] = none
#guard [-1, 0, 5, 500].map (outcome ∘ checked) = ["negative: -1", "zero", "4", "100"]
#guard (Id.run do let mut t := 0; for i in 1...=(power 2) do { t := t + i }; return t) = 10
#guard (Id.run do
  let mut t := 0
  for x in [5, 6], i in [1:9] do t := t + x * i + #[#[1]][0]![0]!
  return t) = 19
#guard closures = [100, 10, 1]

/-! ## Scopes, variables and notation -/

def level := 0
namespace Outer
def level := 1
protected def hidden := 7
private def secret := 8
namespace Inner
def sum := level + _root_.level + Outer.hidden + secret
end Inner
scoped infixr:70 " ⊗ " => fun (a b : Nat) => 10 * a + b
end Outer

def Outer.sibling := level
def hidden := 9

#guard Outer.Inner.sum = 16 ∧ Outer.sibling = 1
open Outer in
#guard hidden = 9 ∧ Inner.sum = 16 ∧ 1 ⊗ 2 ⊗ 3 = 33

section
variable (offset unused : Nat) {α : Type} (items : List α) (positive : 0 < offset)
def shifted : Nat → Nat
  | 0 => offset + items.length
  | n + 1 => shifted n + 1
local notation "⟪" a ", " b "⟫" => a - b
#guard ⟪1, 2⟫ + (1 : Int) = 0
end

#guard shifted 10 ['a', 'b'] 3 = 15

abbrev Grid := List (List Nat)
def Grid.total (g : Grid) : Nat := (g.map List.sum).sum
def Minutes := Nat
instance : Add Minutes := ⟨fun a b => Nat.mod (Nat.add a b) 60⟩
def minutes (n : Nat) : Minutes := n
def Minutes.count (m : Minutes) : Nat := m

#guard Grid.total [[1, 2], [3]] = 6
#guard (minutes 50 + minutes 20).count = 10

/-! ## Numerals and casts -/

def three : Nat := 3
def minusOne : Int := -1

#guard (↑(1 - 2) : Int) = -1
#guard (let (x, y) := (1 - 2, 3); x + y + minusOne) = 1
#guard (match three with | 0 => 0 | _ => 1 - 2) + minusOne = -2
#guard (some (three - 5) : Option Int) = some (-2)
#guard (three - power 3 : Option Nat) = some 0
#guard (max (three - 5) (-9) : Int) = -2
#guard [1 - 2, minusOne] = [-1, -1]
#guard minusOne * 2 ∣ three - 5 + 4
#guard ((4 : Fin 5) + 3 : Nat) = 7 ∧ (((4 : Fin 5) + 3 : Fin 5) : Nat) = 2
#guard [10, 20, 30][(2 : Fin 3) + 2] = 20
#guard (0.25 : Rat) * 4 = 1
#guard (List.range 5).filter (· ∣ 4) = [1, 2, 4]
#guard ∀ i : Fin 3, ∃ j : Fin 3, i + j = 0
