def sumOfOdd (n : Nat) : Nat := Id.run do
  let mut sum := 0
  for i in [0:n] do
    if i % 2 == 0 then continue
    sum := sum + i
  return sum

def firstSquareAbove (n : Nat) : Option Nat := Id.run do
  for i in [1:n + 2] do
    if i * i > n then return some (i * i)
  return none

def collatzSteps (start : Nat) : Nat := Id.run do
  let mut n := start
  let mut steps := 0
  while n > 1 do
    n := if n % 2 == 0 then n / 2 else 3 * n + 1
    steps := steps + 1
  return steps

/-- The bound is read once, before the loop changes it. -/
def fixedBound : Nat := Id.run do
  let mut n := 3
  for _ in [0:n] do
    n := n + 1
  return n

def stride (step : Nat) : List Nat := Id.run do
  let mut seen := []
  for i in [1:10:3] do
    seen := i * step :: seen
  return seen

def closures : List Nat := Id.run do
  let mut fs : List (Nat → Nat) := []
  let mut k := 0
  for _ in [1, 2, 3] do
    k := k + 10
    fs := (fun x => x + k) :: fs
  return fs.map (· 1)

def halve (n : Nat) : Option Nat := if n % 2 = 0 then some (n / 2) else none

def quarter (n : Nat) : Option Nat := do
  let half ← halve n
  let result ← halve half
  return result

def checkedSum (xs : List Int) : Except String Int := do
  let mut sum := 0
  for x in xs do
    if x < 0 then throw s!"negative: {x}"
    sum := sum + x
  return sum

def largest (xs : List Nat) : Option Nat := Id.run do
  let mut best : Option Nat := none
  for x in xs do
    match best with
    | none => best := some x
    | some b => if x > b then best := some x
  return best

def positionPlusOne (xs : List Nat) (wanted : Nat) : Nat :=
  1 + Id.run do
    let mut i := 0
    for x in xs do
      if x == wanted then return i
      i := i + 1
    return 100
