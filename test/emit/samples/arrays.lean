def primesUpTo (n : Nat) : Nat := Id.run do
  let mut isPrime := Array.replicate (n + 1) true
  let mut count := 0
  for p in [2:n + 1] do
    if isPrime[p]! then
      count := count + 1
      let mut j := p * p
      while j ≤ n do
        isPrime := isPrime.set! j false
        j := j + p
  return count

partial def strike (marks : Array Bool) (p j : Nat) : Array Bool :=
  if j < marks.size then strike (marks.set! j false) p (j + p) else marks

def sieve (n : Nat) : Array Bool :=
  (List.range' 2 (n - 1)).foldl (fun marks p => if marks[p]! then strike marks p (2 * p) else marks)
    (Array.replicate (n + 1) true)

def squares (acc : Array Nat) : Nat → Array Nat
  | 0 => acc
  | n + 1 =>
    let acc := acc.push (n * n)
    squares acc n

def exchange (a : Array Nat) (i j : Nat) : Array Nat := (a.set! i a[j]!).set! j a[i]!

def reversed (a : Array Nat) : Array Nat := Id.run do
  let mut b := a
  for i in [0:a.size / 2] do
    b := exchange b i (a.size - 1 - i)
  return b

def keepsArgument : Array Nat × Array Nat × Array Nat :=
  let a := #[1, 2, 3]
  (reversed a, squares a 2, a)

def history : List (Array Nat) := Id.run do
  let mut a := #[0, 0]
  let mut states := []
  for i in [0:2] do
    states := a :: states
    a := a.set! i 7
  return a :: states

def readers : List Nat := Id.run do
  let mut a := #[0]
  let mut fs : List (Nat → Nat) := []
  for i in [1:4] do
    a := a.set! 0 i
    fs := (fun k => a[k]!) :: fs
  return fs.map (· 0)

def growsWhileRead : Array Nat := Id.run do
  let mut a := #[1, 2]
  for x in a do
    a := a.push (x * 10)
  return a

def table : Array (Array Nat) := Id.run do
  let mut rows := Array.replicate 2 (Array.replicate 2 0)
  for i in [0:2] do
    rows := rows.set! i (rows[i]!.set! i 1)
  return rows

def pascal (n : Nat) : Array (Array Nat) := Id.run do
  let mut row := #[1]
  let mut rows := #[]
  for _ in [0:n] do
    rows := rows.push row
    let old := row
    row := row.push 1
    for j in [1:old.size] do
      row := row.set! j (old[j - 1]! + old[j]!)
  return rows

def weighted (a : Array Nat) : Nat → Nat
  | 0 => a[0]!
  | 1 => a[0]!
  | n + 2 => weighted a (n + 1) + weighted a n

/-- A memo table must not answer for an array that has changed since. -/
def remembered : List Nat := Id.run do
  let mut a := #[0]
  let mut results := []
  for i in [1:4] do
    a := a.set! 0 i
    let w := weighted a 4
    results := w :: results
  return results
