# One web of a post-tensioned single-cell box girder, near a pier.
title: Web of a prestressed box girder in shear and torsion
standard: EN1992-2
targets: [web.prestressed_web, web.V_Ed_web, shear.V_Rd_s, shear.V_Rd_max]
inputs:
  f_ck: C45/55
  f_yk: B500B
  prestressed: true
  N_Ed: 36 MN                 # prestress on the whole section
  A_c: 6.8 m2

  b_w: 500 mm
  z: 2.25 m
  n_webs: 1
  duct_type: grouted-plastic
  sum_phi_duct: 100 mm
  A_sw: 402 mm2               # two legs of 16 mm
  s: 150 mm
  cot_theta: 1.8
  V_Ed: 3150 kN               # on this web, with the relief from inclined tendons

  T_Ed: 4200 kNm
  A_k: 13.2 m2
  u_k: 16.0 m
  z_i: 2.35 m
  A_sl_t: 12000 mm2
  m_Ed: 22 kNm/m
  m_Rd_max: 250 kNm/m

  sigma_x_ser: 5.3 MPa        # at the centroid, characteristic combination
  tau_ser: 2.7 MPa

  chord_detailed: true
