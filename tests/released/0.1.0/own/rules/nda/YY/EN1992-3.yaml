# Annex YY to EN 1992-3. To enter a value, take the first # off each line of its entry, then write the annex's value
# after formula, and its paragraph after source. Where the annex keeps the recommendation, write recommended: true in
# place of the formula. What stays commented out is not known: it takes the recommended value, with a warning. Check
# the folder with clausewise lint.
title: "YY"

replaces:

  ## 7.3.1(111)  Limit of the width of through cracks [mm]
  ## recommended: table(h_D / h; linear; 5: 0.2[mm], 35: 0.05[mm])
  #tightness.w_k1:
  #  recommended: true
  #  source:

  ## 7.3.1(112)  Least compression depth that stops a crack passing through [mm]
  ## recommended: min(50[mm], 0.2 * h)
  #tightness.x_min:
  #  formula: min(50[mm], 0.2 * h)
  #  source:

  ## 8.10.1.3(103)  Largest duct diameter as a share k of the wall thickness [-]
  ## recommended: 0.25
  #tank.kappa:
  #  formula: 0.25
  #  source:

  ## 9.11.1(102)  Least wall thickness in tightness class 0 [mm]
  ## recommended: 120[mm]
  #tank.t_1:
  #  formula: 120
  #  source:

  ## 9.11.1(102)  Least wall thickness in classes 1 and 2, and of a slipformed wall [mm]
  ## recommended: 150[mm]
  #tank.t_2:
  #  formula: 150
  #  source:
