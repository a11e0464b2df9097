title: A slab with the user's own rules
standard: EN1992-2
edition: 2005
strict: true
overlay:
  replaces:
    concrete.gamma_c: {formula: 1.4}
targets: [without_links, V_Rd_c]
inputs: {concrete.f_ck: 35 MPa, b_w: 1000, d: 0.36 m, A_sl: 1848, V_Ed: 250}
