# A 1 m high strip of the wall of a round water tank, where the ring tension is greatest.
# The cracks pass through the wall, so class 1 limits them to w_k1.
title: Wall of a water tank in ring tension
standard: EN1992-3
targets: [tank.wall]
inputs:
  f_ck: C35/45
  f_yk: B500B
  exposure: XC4
  tightness_class: 1
  h_D: 4.2 m                   # head of water at the strip
  Delta_eps: 0.0001            # the tank stays nearly full, so its cracks can heal
  shape: rectangle
  b: 1000 mm
  h: 300 mm
  bars:
    - {diameter: 16 mm, spacing: 100 mm, depth: 48 mm}      # hoops in each face
    - {diameter: 16 mm, spacing: 100 mm, depth: 252 mm}
  N_Ed: -505 kN                # tension is negative
  M_Ed: 6 kNm
  V_Ed: 10 kN
  N_char: -420 kN
  M_char: 5 kNm
  N_qp: -400 kN
  M_qp: 4 kNm
