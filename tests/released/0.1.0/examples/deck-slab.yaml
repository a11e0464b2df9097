# A 1 m strip of the slab of a twin-girder road bridge, over a main girder.
title: Deck slab over a girder
standard: EN1992-2
targets: [deck.slab]
inputs:
  f_ck: C35/45
  f_yk: B500B
  exposure: XC3                # under the waterproofing
  attack: XF1
  shape: rectangle
  b: 1000 mm
  b_w: 1000 mm
  h: 400 mm
  bars:
    - {area: 2094 mm2, depth: 50 mm}      # top: 20 mm at 150 mm
    - {area: 1340 mm2, depth: 352 mm}     # bottom: 16 mm at 150 mm
  phi: 20 mm                   # size, spacing and cover of the tension bars
  bar_spacing: 150 mm
  c: 40 mm
  A_sl: 2094 mm2               # the top bars are anchored beyond the section
  phi_ser: 1.5                 # creep coefficient for the service stresses
  M_Ed: -265 kNm               # hogging is negative
  V_Ed: 175 kN
  M_char: -196 kNm
  M_qp: -62 kNm
