def triangle : Nat → Nat
  | 0 => 0
  | n + 1 => triangle n + (n + 1)

/-- It leans on the specification for small numbers, so that must not lead back here. -/
def triangleFast (n : Nat) : Nat := if n < 3 then triangle n else n * (n + 1) / 2

theorem two_mul_triangle (n : Nat) : 2 * triangle n = n * (n + 1) := by
  induction n with
  | zero => rfl
  | succ n ih => grind [triangle]

@[csimp] theorem triangle_eq : @triangle = @triangleFast := by
  funext n
  have := two_mul_triangle n
  unfold triangleFast
  split <;> omega

def twoTriangles (n : Nat) : Nat := triangle n + triangle (n + 1)

def IsDouble (n : Nat) : Prop := ∃ k, ∃ j, k = j ∧ n = k + j

theorem isDouble_iff (n : Nat) : n % 2 = 0 ↔ IsDouble n :=
  ⟨fun h => ⟨n / 2, n / 2, rfl, by omega⟩, fun ⟨k, j, _, _⟩ => by omega⟩

instance (n : Nat) : Decidable (IsDouble n) := decidable_of_iff (n % 2 = 0) (isDouble_iff n)
