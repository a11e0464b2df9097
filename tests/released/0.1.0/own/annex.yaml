title: A slab under the user's own annex
standard: EN1992-2
annex: XX
targets: [shear.without_links, shear.V_Rd_c, shear.v_min, concrete.f_cd]
inputs: {f_ck: C35/45, b_w: 1 m, d: 360, A_sl: 18.48 cm2, V_Ed: 150 kN}
