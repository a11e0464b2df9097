# One girder of a 60 + 80 + 60 m twin-girder road bridge, built without props.
# Moments are design values for that girder, and hogging is negative. The slab is cracked.
title: Twin-girder deck, section over a pier
standard: EN1994-2
targets: [beam.section, classification.section_class, beam.M_Rd, beam.V_Rd, girder.sigma_bars]
inputs:
  f_ck: C35/45
  f_sk: B500B
  steel_grade: S355N

  b_tf: 1000 mm
  t_tf: 120 mm
  h_w: 2560 mm
  t_w: 26 mm
  b_bf: 1200 mm
  t_bf: 120 mm
  a: 8 m                     # between transverse stiffeners
  end_post: rigid
  L_braced: 4 m              # between rigid cross-frames that hold the bottom flange

  h_c: 310 mm
  h_haunch: 100 mm
  position: internal-support
  span_type: internal-support
  L_1: 60 m
  L_2: 80 m
  b_0: 0.75 m
  b_1: 3.125 m
  b_2: 2.125 m
  A_s: 230 cm2
  a_s: 150 mm
  a_s_top: 60 mm
  top_flange_restrained: true

  stages:
    - {M_stage: -47 MNm, acts_on: steel}         # steel and wet concrete
    - {M_stage: -15 MNm, acts_on: composite}     # surfacing and barriers
    - {M_stage: -4.5 MNm, acts_on: composite}    # secondary effect of shrinkage
    - {M_stage: -33 MNm, acts_on: composite}     # traffic and temperature
  V_Ed: 7300 kN

  no_brittle_mesh: true
  erection_verified: true
  straight_in_plan: true
  stiffeners_verified: true
