def euclid (a b : Nat) : Nat := if _h : b = 0 then a else euclid b (a % b)
termination_by b
decreasing_by exact Nat.mod_lt _ (Nat.pos_of_ne_zero _h)

def fibonacci (n : Nat) : Nat := go n 0 1
where
  go : Nat → Nat → Nat → Nat
    | 0, a, _ => a
    | k + 1, a, b => go k b (a + b)

def allBelow (p : Nat → Bool) : Nat → Bool
  | 0 => true
  | n + 1 => p n && allBelow p n

def occurs (x : Nat) : List Nat → Bool
  | [] => false
  | y :: ys => x == y || occurs x ys

/-- Each closure keeps the `n` and the `k` of its own round. -/
def compose (n : Nat) (k : Nat → Nat) : Nat :=
  if n = 0 then k 0 else compose (n - 1) (fun x => k (10 * x + n))

inductive Chain where
  | stop
  | link (value : Nat) (next : Chain)

def Chain.sum (total : Nat) : Chain → Nat
  | .stop => total
  | .link value next => next.sum (total + value)

partial def spin (n : Nat) : Nat := spin (n + 1)

partial def squareOn (x : Nat) : Nat := if x = 0 then 0 else squareOn (x * x)

def square (x : Nat) : Nat := x * x

partial def squareVia (x : Nat) : Nat := if x = 0 then 0 else squareVia (square x)

partial def hoard (n : Nat) (xs : List Nat) : Nat := if n = 0 then xs.length else hoard (n + 1) (n :: xs)
