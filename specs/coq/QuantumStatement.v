(* The paper's quantum model, and three schemes in it. Amplitudes are integers: the factors 1/√2 are left out. *)
Require Import Bool List ZArith Arith.

Definition memory := nat -> bool.
Definition state := nat -> Z.

Fixpoint sum (n : nat) (f : nat -> Z) : Z := match n with 0 => 0%Z | S k => (sum k f + f k)%Z end.
Definition sign (bit : bool) : Z := if bit then (-1)%Z else 1%Z.

(* The inner product mod 2 of two numbers of r bits. *)
Fixpoint dot (r z c : nat) : bool :=
  match r with 0 => false | S k => xorb (Nat.odd z && Nat.odd c) (dot k (Nat.div2 z) (Nat.div2 c)) end.

(* A probe works on 2^r cells, and its basis state z stands for |cell z⟩. The oracle is |i⟩ ↦ (−1)^(b i) |i⟩. *)
Definition oracle (b : memory) (cell : nat -> nat) (v : state) : state := fun z => (sign (b (cell z)) * v z)%Z.
Definition hadamard (r : nat) (v : state) : state := fun y => sum (2 ^ r) (fun z => (sign (dot r z y) * v z)%Z).
Definition probe b r cell : state := hadamard r (oracle b cell (hadamard r (fun z => if z =? 0 then 1%Z else 0%Z))).

(* The 2r gates have scaled the state by 2^r, so this is amplitude 1 on c and 0 elsewhere. *)
Definition basis (r c : nat) : state := fun y => if y =? c then Z.of_nat (2 ^ r) else 0%Z.

Definition one_probe_reads_a_word := forall b r cell c,
  c < 2 ^ r -> (forall z, z < 2 ^ r -> b (cell z) = dot r z c) ->
  forall y, y < 2 ^ r -> probe b r cell y = basis r c y.

Inductive query := Answer (yes : bool) | Probe (r : nat) (cell : nat -> nat) (next : nat -> query).

(* In at most t probes, each on different cells below s and with a certain outcome, q says whether P holds. *)
Fixpoint decides (b : memory) (s t : nat) (q : query) (P : Prop) : Prop :=
  match q with
  | Answer yes => yes = true <-> P
  | Probe r cell next => 0 < t /\
      (forall z, z < 2 ^ r -> cell z < s) /\ (forall y z, y < z < 2 ^ r -> cell y <> cell z) /\
      exists c, c < 2 ^ r /\ (forall y, y < 2 ^ r -> Z.abs (probe b r cell y) = basis r c y) /\
                decides b s (t - 1) (next c) P
  end.

(* These queries, of t probes into s bits, store every set of at most n of the elements 0 … m − 1. *)
Definition scheme (m n t s : nat) (ask : nat -> query) := forall set,
  length set <= n -> (forall x, In x set -> x < m) -> exists b, forall x, x < m -> decides b s t (ask x) (In x set).

Definition xor (i j : nat) (next : bool -> query) := Probe 1 (fun z => if z =? 0 then i else j) (fun c => next (c =? 1)).
Definition word (r start : nat) := Probe r (fun z => if z =? 0 then 0 else start + z - 1).

Definition one_probe_reads_an_xor := forall b s i j,
  i < s -> j < s -> i <> j -> decides b s 1 (xor i j Answer) (b i <> b j).

(* The explicit scheme: the zero cell, a word for each of M blocks of K elements, and then slots of K bits. *)
Definition explicit (r M K x : nat) :=
  word r (1 + (2 ^ r - 1) * (x / K)) (fun slot =>
    if slot =? 0 then Answer false else xor 0 (1 + (2 ^ r - 1) * M + (slot - 1) * K + x mod K) Answer).

Definition explicit_stores_every_set := forall m n r M K,
  n < 2 ^ r -> m <= M * K -> scheme m n 2 (1 + (2 ^ r - 1) * M + n * K) (explicit r M K).

Definition explicit_is_small := forall m n k,
  1 <= n -> 1 <= k -> m <= k * k -> exists s ask, s <= 3 * n * k /\ scheme m n 2 s ask.

(* thm:result2, with 6 m^(5/8) bits in place of O(m^(7/8)). *)
Definition eighth_root_is_stored := forall m n,
  1 <= n -> n ^ 8 <= m -> exists s ask, s ^ 8 <= 6 ^ 8 * m ^ 5 /\ scheme m n 2 s ask.

(* result:quantumbounds. Array number a takes k bits from a * k on. No address depends on an earlier probe. *)
Definition grid (k e : nat) := let x := e / k in let y := e mod k in
  xor (0 * k + x) (1 * k + y) (fun p => xor (2 * k + x) (3 * k + y) (fun q => Answer (p && q))).

Definition cube (k e : nat) := let x := e / k / k in let y := (e / k) mod k in let z := e mod k in
  xor (0 * k + x) (1 * k + y) (fun p => xor (2 * k + x) (3 * k + z) (fun q =>
  xor (4 * k + y) (5 * k + z) (fun r => Answer (p && q && r)))).

Definition grid_stores_pairs := forall k, scheme (k * k) 2 2 (4 * k) (grid k).
Definition cube_stores_pairs := forall k, scheme (k * k * k) 2 3 (6 * k) (cube k).

(* So pairs take at most 8 m^(1/2) bits with two probes, and 12 m^(1/3) with three. *)
Definition pairs_are_small := forall m, 1 <= m ->
  (exists s k, s ^ 2 <= 8 ^ 2 * m /\ scheme m 2 2 s (grid k)) /\
  (exists s k, s ^ 3 <= 12 ^ 3 * m /\ scheme m 2 3 s (cube k)).
