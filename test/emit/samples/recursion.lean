def sumTo : Nat → Nat
  | 0 => 0
  | n + 1 => sumTo n + (n + 1)

def count {α : Type} : List α → Nat
  | [] => 0
  | _ :: rest => count rest + 1

def doubleAll : List Nat → List Nat
  | [] => []
  | x :: xs => 2 * x :: doubleAll xs

mutual
def isEven : Nat → Bool
  | 0 => true
  | n + 1 => isOdd n
def isOdd : Nat → Bool
  | 0 => false
  | n + 1 => isEven n
end

def fib : Nat → Nat
  | 0 => 0
  | 1 => 1
  | n + 2 => fib (n + 1) + fib n

def paths : Nat → Nat → Nat
  | 0, _ => 1
  | _, 0 => 1
  | m + 1, n + 1 => paths m (n + 1) + paths (m + 1) n

partial def catalan (n : Nat) : Nat :=
  if n = 0 then 1 else ((List.range n).map fun i => catalan i * catalan (n - 1 - i)).sum

def knapsack (weights : Array Nat) : Nat → Nat → Nat
  | 0, _ => 0
  | i + 1, room =>
    if weights[i]! > room then knapsack weights i room
    else max (knapsack weights i room) (weights[i]! + knapsack weights i (room - weights[i]!))

/-- The recursion passes through the library's `map`. -/
partial def throughMap (n : Nat) : List Nat := if n = 0 then [0] else [n - 1].flatMap fun k => (throughMap k).map (· + 1)

def offset : Nat := sumTo 5000

/-- A lazy constant is first needed deep in the recursion. -/
def withConstant : Nat → Nat
  | 0 => 0
  | n + 1 => (if n < 20000 then offset else 0) + withConstant n

partial def bottomless (n : Nat) : Nat := bottomless (n + 1) + 1
