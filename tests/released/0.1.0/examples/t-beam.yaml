title: T-beam of a slab-and-beam deck
standard: EN1992-2
targets: [bending.section, bending.M_Rd, bending.x_u, bending.zone, curvature.phi_u, service.sigma_s]
inputs:
  f_ck: C35/45
  f_yk: B500B
  shape: T
  b: 900
  h: 900
  b_w: 400
  h_f: 150
  bars:
    - {count: 5, diameter: 32, depth: 835, width: 270}
    - {count: 4, diameter: 32, depth: 765, width: 270}
    - {count: 6, diameter: 12, depth: 50, width: 800}
  N_Ed: 400 kN
  M_Ed: 2100 kNm
  M_ser: 1300 kNm
