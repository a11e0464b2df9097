# The deck slab of the JRC bridge example (EUR 25193 EN, 5.2.2.7), which gives V_Rd,c = 198 kN per metre.
# The shear force is our own, to give the check something to compare.
title: Deck slab of the JRC bridge example, one metre wide
standard: EN1992-2
targets: [shear.without_links, shear.V_Rd_c]
inputs:
  f_ck: C35/45
  b_w: 1 m
  d: 360 mm
  A_sl: 1848 mm2
  V_Ed: 150 kN
