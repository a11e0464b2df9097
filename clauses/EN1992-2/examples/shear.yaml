topic: shear
examples:
  - inputs: {f_ck: 35, b_w: 1000, d: 360, A_sl: 1848}
    expect: {V_Rd_c: 198}
    tolerance: 0.005
    source: "JRC, Bridge Design to Eurocodes: Worked examples (EUR 25193 EN, 2012), 5.2.2.7; as quoted in github.com/matahir01/RC-Bridge-Analysis-ANN"
    evidence: published
  - inputs: {f_ck: 35, b_w: 400, d: 700, A_sl: 2454, A_c: 320000, z: 620, cot_theta: 2, prestressed: true, N_Ed: 2000}
    expect: {V_Rd_max: 1269.02, V_Rd_c: 328.001}
    evidence: model-labelled
  - inputs: {f_ck: 45, b_w: 1180.0, d: 764.0, A_sl: 22628.0, A_c: 991672, N_Ed: 15173, prestressed: true, z: 688, cot_theta: 1.61, alpha: 60, V_Ed: 867.0, A_sw: 602.0, s: 78.2, f_ywk: 500, low_link_stress: false, a_v: 744.0}
    expect: {shear.V_Rd_c: 1422.52, shear.V_Rd_s: 4362.14, shear.V_Rd_max: 6201.94, shear.Delta_F_td: 447.654, shear.V_Ed_max: 5655.23, shear.A_sw_max: 1537.25, shear.beta: 0.486911, detailing.rho_w_min: 0.00107331, detailing.s_l_max: 903.822, detailing.s_t_max: 573.0}
    evidence: model-labelled
    independent: true
  - name: the tension bars count as anchored
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], M_Ed: -100}
    expect: {V_Rd_c: 203.287}
    evidence: model-labelled
    independent: true
  - name: bars that are not anchored must be given
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [20@150 at 50, 16@150 at 352], M_Ed: -100, fully_anchored: false}
    targets: [V_Rd_c]
    refuse: missing
    evidence: model-labelled
    independent: true
