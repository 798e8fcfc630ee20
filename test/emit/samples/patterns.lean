inductive Term where
  | num (value : Int)
  | neg (operand : Term)
  | add (left right : Term)

/-- One arm a constructor. -/
def Term.value : Term → Int
  | num n => n
  | neg e => -e.value
  | add a b => a.value + b.value

def Term.simplify : Term → Term
  | neg (neg e) => e
  | add (num 0) e => e
  | add e (num 0) => e
  | e => e

def describe : Nat → String
  | 0 => "none"
  | 1 => "one"
  | n + 2 => if n = 0 then "two" else "many"

def magnitude : Int → Nat
  | .ofNat n => n
  | .negSucc n => n + 1

def addBoth : Option Nat → Option Nat → Option Nat
  | some a, some b => some (a + b)
  | some a, none => some a
  | none, b => b

def second : List Nat → Nat
  | [] => 0
  | [x] => x
  | _ :: y :: _ => y

def differ : Bool → Bool → Bool
  | true, false => true
  | false, true => true
  | _, _ => false

def greeting : String → Nat
  | "hello" => 1
  | _ => 0

def corners : Array Nat → Nat
  | #[a] => a
  | #[a, _, c] => a + c
  | _ => 0

def depth : Option (Option Nat) → Nat
  | none => 0
  | some none => 1
  | some (some _) => 2

/-- The inner tests can be seen through, which TypeScript rejects without a cast. -/
def again (o : Option Nat) (n : Nat) : Nat :=
  match o with
  | none => if n = 0 then (if n = 1 then 7 else 8) else 9
  | some k =>
    match o with
    | none => 0
    | some j => j + k

def inOperand (o : Option Nat) : Nat := 1 + (match o with | some n => n | none => 0) * 2

def swapSum (p : Nat × Nat × Nat) : Nat × Nat :=
  let (a, b, c) := p
  (c, a + b)

def whole : List Nat → List Nat
  | all@(0 :: _) => all ++ all
  | other => other
