namespace Shapes

/-- A point of the plane. -/
structure Point where
  x : Int
  y : Int := 5

structure Labelled (α : Type) where
  tag : String
  value : α

inductive Tree (α : Type) where
  | leaf
  | node (left : Tree α) (key : α) (right : Tree α)

class Measured (α : Type) where
  size : α → Nat
  unit : α

instance : Measured Point where
  size p := p.x.natAbs + p.y.natAbs
  unit := ⟨1, 0⟩

def origin : Point := { x := 0, y := 0 }
def primes : List Nat := [2, 3, 5]
def total : Nat := primes.sum
def empty {α : Type} : Tree α := .leaf

def Point.shift (p : Point) (d : Int) : Point := { p with x := p.x + d }

def Tree.insert (t : Tree Nat) (k : Nat) : Tree Nat :=
  match t with
  | .leaf => .node .leaf k .leaf
  | .node l x r => if k < x then .node (l.insert k) x r else if x < k then .node l x (r.insert k) else t

def Tree.toList {α : Type} : Tree α → List α
  | .leaf => []
  | .node l x r => l.toList ++ x :: r.toList

def doubled {α : Type} [Measured α] (a : α) : Nat := Measured.size a + Measured.size (Measured.unit : α)

def thrice {α : Type} [Add α] (a : α) : α := a + a + a

def adder (n : Nat) : List (Nat → Nat) := [(· + n), fun _ => n]

end Shapes
