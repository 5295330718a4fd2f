(* The explicit scheme. A block's slot is numbered by the first member of the list that lies in it. *)
Require Import Bool List ZArith Arith Lia.
From Bitprobe Require Import QuantumStatement Probes.

Fixpoint slot (K block : nat) (set : list nat) : nat :=
  match set with
  | nil => 0
  | x :: rest => if x / K =? block then 1 else match slot K block rest with 0 => 0 | S i => S (S i) end
  end.

Lemma slot_spec K block set :
  match slot K block set with
  | 0 => forall x, In x set -> x / K <> block
  | S i => i < length set /\ nth i set 0 / K = block
  end.
Proof.
  induction set as [|x rest IH]; simpl; [easy|]. destruct (Nat.eqb_spec (x / K) block); [lia|].
  destruct (slot K block rest); [intros y [<- | ?]; auto | lia].
Qed.

Definition stored (r M K : nat) (set : list nat) : memory := fun address =>
  let D := 2 ^ r - 1 in
  match address with
  | 0 => false
  | S a => if a <? D * M then dot r (S (a mod D)) (slot K (a / D) set)
           else existsb (Nat.eqb (K * (nth ((a - D * M) / K) set 0 / K) + (a - D * M) mod K)) set
  end.

Theorem explicit_scheme : explicit_stores_every_set.
Proof.
  intros m n r M K Values Room set Small _. exists (stored r M K set). intros x ?.
  destruct (within M K x) as [Block Column]; [lia|]. pose proof (slot_spec K (x / K) set) as Slot.
  unfold explicit. set (D := 2 ^ r - 1). assert (D * (x / K) + D <= D * M) by nia.
  apply by_word with (c := slot K (x / K) set); [lia | lia | destruct (slot _ _ _); lia | easy | |].
  - intros z ?. replace (1 + D * (x / K) + z - 1) with (S (x / K * D + (z - 1))) by lia. unfold stored. fold D.
    rewrite row_of, column_of, (proj2 (Nat.ltb_lt _ _)) by lia. f_equal. lia.
  - destruct (slot K (x / K) set) as [|i]; cbn [Nat.eqb].
    + split; [easy|]. now intros ?%Slot.
    + destruct Slot as [? Same]. replace (S i - 1) with i by lia. apply by_xor; [lia | nia | lia |].
      replace (1 + D * M + i * K + x mod K) with (S (D * M + (i * K + x mod K))) by lia.
      unfold stored. fold D. rewrite xorb_false_l, (proj2 (Nat.ltb_ge _ _)) by lia.
      rewrite (Nat.add_comm (D * M)), Nat.add_sub, row_of, column_of, Same, <- Nat.div_mod_eq by easy.
      cbn [decides]. rewrite existsb_exists. split.
      * now intros (y & ? & ->%Nat.eqb_eq).
      * exists x. now rewrite Nat.eqb_refl.
Qed.

(* Take k blocks of k elements, and the least power of two above n. *)
Theorem explicit_space : explicit_is_small.
Proof.
  intros m n k N ? Room. destruct (Nat.log2_spec n N) as [Below Above].
  eexists _, _. split; [|exact (explicit_scheme m n _ k k Above Room)]. rewrite Nat.pow_succ_r'. nia.
Qed.

Theorem eighth_root : eighth_root_is_stored.
Proof.
  intros m n N Root. assert (1 <= m) by (pose proof (Nat.pow_nonzero n 8); lia).
  destruct (Nat.sqrt_spec' m) as [Below Above]. set (k := S (Nat.sqrt m)) in *.
  assert (Square : k * k <= 2 * 2 * m) by (clear Root; subst k; nia).
  destruct (explicit_space m n k) as (s & ask & Size & ?); [easy | lia | lia |]. exists s, ask. split; [|easy].
  apply (Nat.pow_le_mono_l _ _ 8) in Size. apply (Nat.pow_le_mono_l _ _ 4) in Square.
  rewrite !Nat.pow_mul_l, <- !Nat.pow_add_r in Square. rewrite !Nat.pow_mul_l in Size.
  rewrite Size, (Nat.pow_succ_r' m 4). change 6 with (3 * 2). rewrite Nat.pow_mul_l, <- !Nat.mul_assoc.
  apply Nat.mul_le_mono_l. rewrite (Nat.mul_comm m), Nat.mul_assoc, (Nat.mul_comm (n ^ 8)).
  now apply Nat.mul_le_mono.
Qed.
