# A continuous box girder of 35 + 50 + 35 m on two 9 m piers, under the longitudinal earthquake.
# The piers are cantilevers with fixed bearings on top; the deck slides on the abutments.
title: Ductile three-span bridge, longitudinal direction
standard: EN1998-2
targets:
  - spectrum.a_g
  - behaviour.q
  - rigid_deck.T_rigid
  - rigid_deck.F
  - displacement.d_Ed
  - capacity.M_Rd
  - capacity.V_C
  - confinement.L_h
  - pier.ductile
  - support.verified
inputs:
  # Site
  a_gR: 2.5 m/s2
  importance_class: II
  ground_type: C
  spectrum_type: 1
  distance_to_fault: 30 km
  uniform_ground: true

  # Model. The stiffness is the secant one at yield, about 30 % of the uncracked value.
  direction: longitudinal
  L: 120 m
  traffic: severe-road
  G_deck: 25000 kN
  Q_k_1: 5400 kN
  M_piers: 180 t
  K: 112 MN/m
  K_pier: 56 MN/m
  dissipating_material: reinforced-concrete
  d_G: 25 mm
  d_T: 30 mm
  straight_and_continuous: true

  # Behaviour
  ductility: ductile
  pier_type: concrete-vertical
  hinges_accessible: true
  L_s: 9 m

  # Section at the foot of a pier, 2.0 m along the bridge and 2.0 m across
  f_ck: C35/45
  f_yk: B500C
  ductility_class: C
  shape: rectangle
  b: 2000 mm
  h: 2000 mm
  b_w: 2000 mm
  d: 1910 mm
  bars:
    - {count: 21, diameter: 32 mm, depth: 90 mm}
    - {count: 2, diameter: 32 mm, depth: 272 mm}
    - {count: 2, diameter: 32 mm, depth: 454 mm}
    - {count: 2, diameter: 32 mm, depth: 636 mm}
    - {count: 2, diameter: 32 mm, depth: 818 mm}
    - {count: 2, diameter: 32 mm, depth: 1000 mm}
    - {count: 2, diameter: 32 mm, depth: 1182 mm}
    - {count: 2, diameter: 32 mm, depth: 1364 mm}
    - {count: 2, diameter: 32 mm, depth: 1546 mm}
    - {count: 2, diameter: 32 mm, depth: 1728 mm}
    - {count: 21, diameter: 32 mm, depth: 1910 mm}
  A_sl: 16890 mm2
  N_Ed: 11500 kN
  concurrent_effects: true

  # Hoops: 11 legs of 16 mm each way
  hoops: rectangular
  b_cc: 1870 mm
  h_cc: 1870 mm
  d_bw: 16 mm
  d_bL: 32 mm
  A_sw: 2212 mm2
  A_sw_across: 2212 mm2
  s_L: 140 mm
  s_T: 182 mm
  sum_A_s: 1608 mm2
  s_outside: 250 mm
  cot_theta: 1.5
  hoops_anchored: true
  no_splices: true

  # Sliding bearings on an abutment
  support_type: movable
  d_Rd: 250 mm
  L_eff: 60 m
  l_m: 600 mm
  l_seat: 1000 mm
  R_G: 3000 kN
  R_E: 700 kN
  R_min: 900 kN
  replaceable: true
