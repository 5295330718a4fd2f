(* The grid and the cube, with the paper's arrays. In the cube's case ℓ = 0, Y3 and Z3 stand for the printed Y2 and Z1. *)
Require Import Bool List ZArith Arith Lia.
From Bitprobe Require Import QuantumStatement Probes.
Import ListNotations.

Definition zero (x : nat) := false.
Definition delta (a x : nat) := x =? a.
Definition plus (f g : nat -> bool) x := xorb (f x) (g x).
Definition one_plus (f : nat -> bool) x := negb (f x).

Ltac by_cases :=
  intros; unfold one_plus, plus, delta, zero;
  repeat match goal with |- context [?x =? ?a] => destruct (Nat.eqb_spec x a); try congruence end; reflexivity.

Lemma grid_arrays a b a' b' : exists X1 Y1 X2 Y2, forall x y : nat,
  xorb (X1 x) (Y1 y) && xorb (X2 x) (Y2 y) = (x =? a) && (y =? b) || (x =? a') && (y =? b').
Proof.
  destruct (Nat.eq_dec a a') as [<- | ?], (Nat.eq_dec b b') as [<- | ?].
  - exists (delta a), zero, zero, (delta b). by_cases.
  - exists zero, (plus (delta b) (delta b')), (delta a), zero. by_cases.
  - exists (plus (delta a) (delta a')), zero, zero, (delta b). by_cases.
  - exists (delta a), (delta b'), (delta a'), (delta b). by_cases.
Qed.

Definition has_arrays a b c a' b' c' := exists X1 Y1 X2 Z2 Y3 Z3, forall x y z : nat,
  xorb (X1 x) (Y1 y) && xorb (X2 x) (Z2 z) && xorb (Y3 y) (Z3 z) =
  (x =? a) && (y =? b) && (z =? c) || (x =? a') && (y =? b') && (z =? c').

(* The paper's other cases are symmetric: each axis may become the next. *)
Lemma turn a b c a' b' c' : has_arrays b c a b' c' a' -> has_arrays a b c a' b' c'.
Proof.
  intros (X1 & Y1 & X2 & Z2 & Y3 & Z3 & Right). exists Z2, X2, Z3, Y3, X1, Y1. intros x y z.
  rewrite (xorb_comm (Z2 x)), (xorb_comm (Z3 x)), andb_comm, andb_assoc, Right.
  now rewrite !(andb_comm _ (x =? _)), !andb_assoc.
Qed.

Lemma two_agree a b c c' : c <> c' -> has_arrays a b c a b c'.
Proof. exists (delta a), zero, zero, (plus (delta c) (delta c')), (delta b), zero. by_cases. Qed.

Lemma one_agrees a b c b' c' : b <> b' -> c <> c' -> has_arrays a b c a b' c'.
Proof.
  exists (one_plus (delta a)), (plus (delta b) (delta b')), (one_plus (delta a)), (plus (delta c) (delta c')),
    (delta b), (delta c'). by_cases.
Qed.

Lemma cube_arrays a b c a' b' c' : has_arrays a b c a' b' c'.
Proof.
  destruct (Nat.eq_dec a a') as [<- | ?], (Nat.eq_dec b b') as [<- | ?], (Nat.eq_dec c c') as [<- | ?];
    auto using two_agree, one_agrees, turn.
  - exists (delta a), zero, zero, (delta c), (delta b), zero. by_cases.
  - exists (delta a), (delta b'), (delta a'), (delta c), (delta b), (delta c'). by_cases.
Qed.

Definition laid_out (k : nat) (arrays : list (nat -> bool)) : memory := fun at' => nth (at' / k) arrays zero (at' mod k).

Lemma read k arrays a i : i < k -> laid_out k arrays (a * k + i) = nth a arrays zero i.
Proof. intros. unfold laid_out. now rewrite row_of, column_of. Qed.

(* The element m is never asked for, so it can fill up a smaller set. *)
Lemma as_pair m set : length set <= 2 -> exists p q, forall e, e < m -> In e set <-> e = p \/ e = q.
Proof.
  destruct set as [|p [|q [|]]]; simpl; intros; [exists m, m | exists p, m | exists p, q |]; intros; lia.
Qed.

Lemma same_digits k e p : e = p <-> e / k = p / k /\ e mod k = p mod k.
Proof. split; [now intros ->|]. intros [? ?]. rewrite (Nat.div_mod_eq e k), (Nat.div_mod_eq p k). congruence. Qed.

Theorem grid_scheme : grid_stores_pairs.
Proof.
  intros k set (p & q & Members)%(as_pair (k * k)) _.
  destruct (grid_arrays (p / k) (p mod k) (q / k) (q mod k)) as (X1 & Y1 & X2 & Y2 & Right).
  exists (laid_out k [X1; Y1; X2; Y2]). intros e E. destruct (within k k e E).
  do 2 (apply by_xor; [lia .. |]). rewrite !read by easy. cbn [nth decides].
  rewrite Right, (Members e E), (same_digits k e p), (same_digits k e q).
  now rewrite orb_true_iff, !andb_true_iff, !Nat.eqb_eq.
Qed.

Theorem cube_scheme : cube_stores_pairs.
Proof.
  intros k set (p & q & Members)%(as_pair (k * k * k)) _.
  destruct (cube_arrays (p / k / k) ((p / k) mod k) (p mod k) (q / k / k) ((q / k) mod k) (q mod k))
    as (X1 & Y1 & X2 & Z2 & Y3 & Z3 & Right).
  exists (laid_out k [X1; Y1; X2; Z2; Y3; Z3]). intros e E. destruct (within _ k e E) as [[? ?]%within ?].
  do 3 (apply by_xor; [lia .. |]). rewrite !read by easy. cbn [nth decides].
  rewrite Right, (Members e E), (same_digits k e p), (same_digits k e q).
  rewrite (same_digits k (e / k) (p / k)), (same_digits k (e / k) (q / k)).
  now rewrite orb_true_iff, !andb_true_iff, !Nat.eqb_eq.
Qed.

Lemma fewer_elements m m' n t s ask : m <= m' -> scheme m' n t s ask -> scheme m n t s ask.
Proof.
  intros ? Stores set Small Within. destruct (Stores set Small) as [b Right]; [intros x ?%Within; lia|].
  exists b. intros. apply Right. lia.
Qed.

(* Doubling the side whenever it has no room keeps it within twice the root. *)
Lemma side t m : 1 <= m -> exists k, m <= k ^ S t <= 2 ^ S t * m.
Proof.
  assert (2 <= 2 ^ S t) by (pose proof (Nat.pow_nonzero 2 t); simpl; lia).
  induction 1 as [|m ? [k ?]]; [exists 1; rewrite Nat.pow_1_l; lia|].
  destruct (Nat.eq_dec (k ^ S t) m) as [Full | ?]; [exists (2 * k); rewrite Nat.pow_mul_l, Full | exists k]; nia.
Qed.

Theorem pairs_space : pairs_are_small.
Proof.
  intros m M. split.
  - destruct (side 1 m M) as [k [Room Size]]. exists (4 * k), k. split.
    + change 8 with (4 * 2). rewrite !Nat.pow_mul_l, <- Nat.mul_assoc. now apply Nat.mul_le_mono_l.
    + apply (fewer_elements _ (k * k)), grid_scheme. simpl in Room. lia.
  - destruct (side 2 m M) as [k [Room Size]]. exists (6 * k), k. split.
    + change 12 with (6 * 2). rewrite !Nat.pow_mul_l, <- Nat.mul_assoc. now apply Nat.mul_le_mono_l.
    + apply (fewer_elements _ (k * k * k)), cube_scheme. simpl in Room. lia.
Qed.
