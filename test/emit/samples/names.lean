def f (n : Nat) := n + 1
def f' (n : Nat) := n + 2
def fPrime (n : Nat) := n + 3
def f? (n : Nat) := n + 4
def «two words» := 2
def two_words := 3
def new (this delete : Nat) : Nat := this - delete
def eval (arguments : Nat) := arguments
def BigInt (x₁ x1 : Nat) : Nat := let x1 := x1 + 1; let x1 := x1 * x₁; x1
def constructor (toString : Nat) := toString + 1
def __proto__ := 5
def «then» (undefined : Nat) := undefined
def tick (natSub : Nat) : Nat := Id.run do
  let mut n := natSub
  for _ in [0:3] do n := n - 1
  return n

structure Odd' where
  tag : Nat
  __proto__ : Nat
  constructor : Nat
  «a b» : Nat

inductive Mark where
  | «*/»
  | plain (tag : String)

/-- A comment that ends */ early, with `${code}`,
a second line, and @ts-ignore -/
def text : String := "*/ `${x}` \" \\ \n \u2028 </script>"

def «*/ `${1}`» : Mark := .«*/»
