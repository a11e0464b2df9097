title: Studs of a twin-girder road bridge, near an abutment
standard: EN1994-2
targets: [connection.check, stud.P_Rd, connection.v_L_Ed, connection.v_L_Rd]
inputs:
  # Girder and slab
  b_tf: 800 mm
  t_tf: 40 mm
  h_w: 2200 mm
  t_w: 20 mm
  b_bf: 1000 mm
  t_bf: 50 mm
  f_y: 345 MPa
  h_c: 300 mm
  b_eff: 5500 mm
  f_ck: C35/45
  f_sk: B500B

  # Studs: rows of four
  d: 22 mm
  h_sc: 200 mm
  f_u: 450 MPa
  d_head: 35 mm
  h_head: 10 mm
  n_r: 4
  s_t: 200 mm
  s_L: 300 mm
  restrains_flange: true
  z_bottom_bars: 55 mm
  c_top: 45 mm
  e_slab: 2200 mm

  # Vertical shear on the composite section
  V_comp_Ed: 3200 kN
  V_comp_char: 2350 kN

  # Fatigue, under load model 3
  Delta_V_f: 420 kN
  bridge_use: road
  L_span: 50 m
  N_obs: 500000
  Q_m1: 457 kN               # the mean with the exponent 8
  flange_in_tension: false

  # Transverse bars: 16 mm below and 20 mm above, at 150 mm
  A_b: 1340 mm2/m
  A_t: 2094 mm2/m
  flange_state: compression
  cot_theta_f: 1.5

  welded: true
  transverse_bending: true
  transverse_moments: true
  local_shear: true
