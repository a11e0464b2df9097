# A continuous concrete deck of 35 + 45 + 35 m, with two lead-rubber bearings on each pier
# and two spherical sliders on each abutment. The bearings' data are illustrative.
title: Isolated three-span bridge, longitudinal direction
standard: EN1998-2
targets:
  - isolation.verification
  - isolation.d_cd_LBDP
  - isolation.V_d_UBDP
inputs:
  a_gR: 2.4 m/s2
  importance_class: II
  ground_type: B
  spectrum_type: 1
  distance_to_fault: 35 km
  M_d: 2600 t
  direction: longitudinal
  d_vertical: 1 mm
  isolators:
    - isolator_type: spherical-slider   # both abutments
      count: 4
      mu_d: 0.04
      N_Sd: 1600 kN
      R_b: 3 m
      spread: 0.15
      lambda_U_F0: 1.25
      d_long_term: 28 mm
      d_thermal: 26 mm
      d_m_i: 275 mm
      F_Rd_i: 400 kN
      F_wind: 35 kN
      N_min: 950 kN
    - isolator_type: lead-rubber        # the short pier
      count: 2
      K_s: 95 MN/m
      K_R: 2400 kN/m
      K_L: 24000 kN/m
      F_Ly: 190 kN
      spread: 0.10
      lambda_U_F0: 1.20
      lambda_U_Kp: 1.15
      d_long_term: 11 mm
      d_thermal: 10 mm
      d_m_i: 250 mm
      F_Rd_i: 1100 kN
      F_wind: 90 kN
      N_min: 3300 kN
    - isolator_type: lead-rubber        # the tall pier, on piles
      count: 2
      K_s: 42 MN/m
      K_t: 600 MN/m
      K_f: 45000 MNm/rad
      H_i: 14 m
      K_R: 2400 kN/m
      K_L: 24000 kN/m
      F_Ly: 190 kN
      spread: 0.10
      lambda_U_F0: 1.20
      lambda_U_Kp: 1.15
      d_long_term: 11 mm
      d_thermal: 10 mm
      d_m_i: 250 mm
      F_Rd_i: 1100 kN
      F_wind: 90 kN
      N_min: 3300 kN
  devices_validated: true
  service_restraint: true
  maintainable: true
