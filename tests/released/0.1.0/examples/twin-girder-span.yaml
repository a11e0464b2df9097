# One girder of a 60 + 80 + 60 m twin-girder road bridge, built without props.
# Moments are design values for that girder, and sagging is positive.
title: Twin-girder deck, middle of the central span
standard: EN1994-2
targets: [beam.section, classification.section_class, beam.M_Rd, beam.V_Rd, girder.sigma_a_bottom]
inputs:
  f_ck: C35/45
  steel_grade: S355N

  b_tf: 1000 mm
  t_tf: 40 mm
  h_w: 2720 mm
  t_w: 18 mm
  b_bf: 1200 mm
  t_bf: 40 mm
  a: 8 m                     # between transverse stiffeners
  end_post: rigid

  h_c: 310 mm
  h_haunch: 100 mm
  position: span
  span_type: internal-span
  L: 80 m
  b_0: 0.75 m
  b_1: 3.125 m
  b_2: 2.125 m
  continuous: true
  span_ratio: 0.75
  top_flange_restrained: true

  stages:
    - {M_stage: 13.5 MNm, acts_on: steel}                                        # steel and wet concrete
    - {M_stage: 5.4 MNm, acts_on: composite, loading: permanent, phi_t: 1.2}     # surfacing and barriers
    - {M_stage: -3.9 MNm, acts_on: composite, loading: shrinkage, phi_t: 2.7, eps_sh: 0.24 ‰}
    - {M_stage: 33 MNm, acts_on: composite, loading: short-term, Delta_T_slab: 9 K}   # traffic and temperature
  V_Ed: 1400 kN

  erection_verified: true
  straight_in_plan: true
  stiffeners_verified: true
