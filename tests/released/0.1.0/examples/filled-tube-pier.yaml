title: Pier of a road bridge, a concrete-filled tube held in position by the deck
standard: EN1994-2
targets: [column.check, column.N_pl_Rd, column.delta, column.lambda_bar, column.M_pl_Rd]
inputs:
  column_type: filled-circular
  d: 914 mm
  t: 16 mm
  f_y: 355 MPa
  f_ck: C35/45
  f_sk: B500B
  bar_groups:                # twelve 32 mm bars on a 760 mm circle; each line is mirrored about both axes
    - {A_si: 1608 mm2, y_s: 0 mm, z_s: 380 mm}
    - {A_si: 3217 mm2, y_s: 190 mm, z_s: 329 mm}
    - {A_si: 3217 mm2, y_s: 329 mm, z_s: 190 mm}
    - {A_si: 1608 mm2, y_s: 380 mm, z_s: 0 mm}

  L: 9 m
  N_Ed: 14000 kN
  N_G_Ed: 9000 kN
  phi_t: 1.2
  M_1_y: 1500 kNm            # fixed at the foot and pinned at the head, so r = 0
  r_y: 0
  M_1_z: 500 kNm
  r_z: 0
  V_z_Ed: 167 kN
  V_y_Ed: 56 kN

  uniform: true
  load_path: true
