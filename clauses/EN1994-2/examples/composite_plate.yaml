topic: composite_plate
examples:
  - inputs: {t_f: 16, h_layer: 300, delta_casting: 12, s_along: 280, s_across: 450, b_eff: 3000, P_Ed: 70,
      P_Ed_transverse: 40, P_Rd: 100, rho_bottom: 0.003, b_ei: 1500, corner_share: 1, f_y: 355, f_ck: 35, N_Ed: 28000}
    expect: {casting: {status: pass, utilisation: 0.8}, b_0_plate: 400, shear_spacing: {status: pass,
      utilisation: 0.474684}, in_plane: {status: pass, utilisation: 0.802522}, connector: {status: pass,
      utilisation: 0.806226}, bottom_bars: {status: pass, utilisation: 0.666667}, b_f: 400, corners: {status: pass,
      utilisation: 0.5}}
    evidence: model-labelled
  - inputs: {t_f: 25, b_eff: 3000, A_s_plate: 9000, b_ei: 1500, f_y: 355, f_sk: 500, N_Ed: -24000}
    expect: {in_plane: {status: pass, utilisation: 0.785905}, b_0_plate: 500, b_f: 500}
    evidence: model-labelled
  - inputs: {t_f: 16, b_ei: 2600}
    expect: {b_f: 520}
    evidence: model-labelled
  - inputs: {corner_share: 1.02}
    targets: [corners]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {t_f: 16, s_along: 280, s_across: 450, f_y: 355, plate_part: outstand, plate_class: 2}
    expect: {s_along_max: 286.393, s_across_max: 182.25, restraint: {status: fail, utilisation: 2.46913}}
    evidence: model-labelled
  - inputs: {t_f: 16, s_along: 280, s_across: 450, f_y: 355, plate_part: outstand, plate_class: 3}
    expect: {s_along_max: 325.447, s_across_max: 260.357, restraint: {status: fail, utilisation: 1.72839}}
    evidence: model-labelled
  - inputs: {t_f: 16, s_along: 280, s_across: 450, f_y: 355, plate_part: interior, plate_class: 2}
    expect: {s_along_max: 286.393, s_across_max: 585.804, restraint: {status: pass, utilisation: 0.977677}}
    evidence: model-labelled
  - inputs: {t_f: 16, s_along: 280, s_across: 450, f_y: 355, plate_part: interior, plate_class: 3}
    expect: {s_along_max: 325.447, s_across_max: 650.893, restraint: {status: pass, utilisation: 0.860356}}
    evidence: model-labelled
  - inputs: {v_L_Ed: -1200, n_tot: 40, n_w: 10}
    expect: {P_Ed_service: 60.6949}
    evidence: model-labelled
    independent: true
  - inputs: {v_L_Ed: -1200, n_tot: 40, n_w: 10, x_web: 900, t_f: 15, b_plate: 2000}
    expect: {P_Ed_service: 21.499}
    evidence: model-labelled
    independent: true
  - inputs: {v_L_Ed: -1200, n_tot: 40, n_w: 40, x_web: 190, t_f: 15}
    expect: {P_Ed_service: 30}
    evidence: model-labelled
    independent: true
