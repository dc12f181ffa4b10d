-- Charts of a rescert trace whose verdict is @verdict@. Load them with load "FILE".
--
-- In a chart C the map pi sends the i-th variable to C#"Map"#i/C#"MapDenominators"#i. Where
-- C#"Equations" vanish and nothing in C#"Inverted" does, the column of inputPolynomials after pi is
--
--     C#"Monomial" * C#"Transform" * C#"Unit"/C#"UnitDenominator" * (the column of C#"Generators").
--
-- For one polynomial the only generator is 1. checkChart charts#i is true if this identity holds.

R = QQ[@variables@];
inRing = P -> if instance(P, List) then apply(P, inRing) else promote(P, R);
-- The names that the trace gives the first variables of R.
inputNames = @names@;
inputPolynomials = @input@;

-- The numerator and the denominator of a polynomial after pi.
pullBackPolynomial = (F, C) -> (
  (N, D) := (C#"Map", C#"MapDenominators");
  K := apply(#N, I -> degree(R_I, F));
  (sum(listForm F, (E, A) -> A * product(#N, I -> N#I^(E#I) * D#I^(K#I - E#I))),
   product(#N, I -> D#I^(K#I))));

checkChart = C -> (
  Column := C#"Unit" * transpose matrix {C#"Generators"};
  Differences := apply(#inputPolynomials, I -> (
    (N, D) := pullBackPolynomial(inputPolynomials#I, C);
    N * C#"UnitDenominator" - D * C#"Monomial" * C#"Transform" * Column_(I, 0)));
  H := ideal prepend(0_R, C#"Equations");
  -- Saturate: the equations may have further components where something inverted vanishes.
  for U in C#"Inverted" do if any(Differences, D -> D % H != 0) then H = saturate(H, U);
  all(Differences, D -> D % H == 0));

charts = new MutableList;
addChart = Fields -> charts#(#charts) = hashTable Fields;
@charts@
charts = toList charts;
