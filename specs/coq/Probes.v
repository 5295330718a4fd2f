(* What one probe reads: a word, by the orthogonality of the codewords, or the XOR of two bits. *)
Require Import Bool List ZArith Arith Lia.
From Bitprobe Require Import QuantumStatement.

Lemma sum_ext n f g : (forall z, z < n -> f z = g z) -> sum n f = sum n g.
Proof. induction n; intros Same; simpl; [easy|]. rewrite IHn, Same; auto. Qed.

Lemma sum_pairs n f : sum (2 * n) f = sum n (fun z => (f (2 * z)%nat + f (S (2 * z)))%Z).
Proof. induction n; [easy|]. replace (2 * S n) with (S (S (2 * n))) by lia. cbn [sum]. rewrite IHn. ring. Qed.

Lemma sum_scaled n a f : sum n (fun z => (a * f z)%Z) = (a * sum n f)%Z.
Proof. induction n; simpl; [|rewrite IHn]; ring. Qed.

Lemma dot_zero r c : dot r 0 c = false.
Proof. revert c. induction r; intros; simpl; [|rewrite IHr]; easy. Qed.

Lemma uniform r y : hadamard r (fun z => if z =? 0 then 1%Z else 0%Z) y = 1%Z.
Proof.
  unfold hadamard. pose proof (Nat.pow_nonzero 2 r). destruct (2 ^ r) as [|n]; [lia|]. clear.
  induction n; [simpl; now rewrite dot_zero|]. cbn [sum] in *. rewrite IHn. cbn [Nat.eqb]. ring.
Qed.

Lemma orthogonal r : forall y c, y < 2 ^ r -> c < 2 ^ r ->
  sum (2 ^ r) (fun z => (sign (dot r z y) * sign (dot r z c))%Z) = basis r c y.
Proof.
  unfold basis. induction r; intros y c Y C.
  - simpl in *. now replace y with c by lia; rewrite Nat.eqb_refl.
  - rewrite Nat.pow_succ_r' in *. rewrite sum_pairs.
    pose proof (Nat.div2_odd y) as Ey. pose proof (Nat.div2_odd c) as Ec.
    rewrite (sum_ext _ _ (fun z => ((if eqb (Nat.odd y) (Nat.odd c) then 2 else 0) *
      (sign (dot r z (Nat.div2 y)) * sign (dot r z (Nat.div2 c))))%Z)).
    + rewrite sum_scaled, IHr by lia.
      destruct (Nat.eqb_spec y c), (Nat.eqb_spec (Nat.div2 y) (Nat.div2 c)), (Nat.odd y), (Nat.odd c);
        cbn [eqb Nat.b2n] in *; lia.
    + intros z _. cbn [dot]. rewrite Nat.div2_double, Nat.div2_succ_double, Nat.odd_succ, Nat.odd_mul, Nat.even_mul.
      now destruct (Nat.odd y), (Nat.odd c), (dot r z (Nat.div2 y)), (dot r z (Nat.div2 c)).
Qed.

Theorem word_probe : one_probe_reads_a_word.
Proof.
  intros b r cell c C Stored y Y. rewrite <- orthogonal by easy. apply sum_ext. intros z ?.
  unfold oracle. rewrite uniform, Stored by easy. ring.
Qed.

Lemma by_word b s t r start c next P :
  0 < start -> start + 2 ^ r - 1 <= s -> c < 2 ^ r -> b 0 = false ->
  (forall z, 0 < z < 2 ^ r -> b (start + z - 1) = dot r z c) ->
  decides b s t (next c) P -> decides b s (S t) (word r start next) P.
Proof.
  intros ? ? C Zero Stored Rest. split; [lia|]. split; [|split].
  - intros z ?. destruct (Nat.eqb_spec z 0); lia.
  - intros y z ?. destruct (Nat.eqb_spec y 0), (Nat.eqb_spec z 0); lia.
  - exists c. replace (S t - 1) with t by lia. repeat split; auto. intros y Y. rewrite (word_probe b r _ c); auto.
    + unfold basis. destruct (y =? c); lia.
    + intros z ?. destruct (Nat.eqb_spec z 0) as [-> | ?]; [now rewrite dot_zero | apply Stored; lia].
Qed.

Lemma by_xor b s t i j next P : i < s -> j < s -> i <> j ->
  decides b s t (next (xorb (b i) (b j))) P -> decides b s (S t) (xor i j next) P.
Proof.
  intros ? ? ? Rest. split; [lia|]. change (2 ^ 1) with 2. split; [|split].
  - intros z _. now destruct (z =? 0).
  - intros y z ?. destruct (Nat.eqb_spec y 0), (Nat.eqb_spec z 0); lia.
  - exists (Nat.b2n (xorb (b i) (b j))). replace (S t - 1) with t by lia. split; [|split].
    + destruct (xorb _ _); simpl; lia.
    + intros [|[|y]] ?; [| |lia]; unfold probe, hadamard, oracle; simpl; now destruct (b i), (b j).
    + now destruct (xorb _ _).
Qed.

Theorem xor_probe : one_probe_reads_an_xor.
Proof. intros b s i j ? ? ?. apply by_xor; auto. simpl. now destruct (b i), (b j). Qed.

(* Rows of k entries, laid end to end. *)
Lemma row_of k a i : i < k -> (a * k + i) / k = a.
Proof. intros. symmetry. apply (Nat.div_unique _ _ _ i); lia. Qed.

Lemma column_of k a i : i < k -> (a * k + i) mod k = i.
Proof. intros. symmetry. apply (Nat.mod_unique _ _ a); lia. Qed.

Lemma within rows k x : x < rows * k -> x / k < rows /\ x mod k < k.
Proof. intros. assert (k <> 0) by nia. split; [apply Nat.div_lt_upper_bound; lia | now apply Nat.mod_upper_bound]. Qed.
