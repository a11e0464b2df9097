topic: deck
examples:
  - name: from geometry, bars and forces
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [{area: 2094, depth: 340}, {area: 1005, depth: 60}], c: 50, phi: 20, bar_spacing: 150,
      f_yk: 500, b_w: 1000, A_sl: 2094, exposure: XD1, phi_ser: 1.5, M_Ed: 230, V_Ed: 170, M_char: 165, M_qp: 70}
    expect: {slab: {status: pass, utilisation: 0.847303}, serviceability: {status: pass, utilisation: 0.656066},
      shear_without_links: {status: pass, utilisation: 0.847303}, minimum_steel: {status: pass, utilisation: 0.271023}}
    evidence: model-labelled
  - name: shear governs and fails
    inputs: {f_ck: 35, shape: rectangle, b: 1000, h: 400, bars: [{area: 2094, depth: 340}, {area: 1005, depth: 60}], c: 50, phi: 20, bar_spacing: 150,
      f_yk: 500, b_w: 1000, A_sl: 2094, exposure: XD1, phi_ser: 1.5, M_Ed: 230, V_Ed: -260, M_char: 165, M_qp: 70}
    expect: {slab: {status: fail, utilisation: 1.29588}}
    evidence: model-labelled
  - name: from given stresses
    inputs: {f_ck: 35, f_yk: 500, b: 1000, h: 400, d: 340, A_s: 2094, c: 50, phi: 20, bar_spacing: 150, exposure: XD1, sigma_c_char: 15, sigma_c_qp: 6,
      sigma_s_char: 310, sigma_s_qp: 250, x_qp: 110}
    expect: {serviceability: {status: pass, utilisation: 0.998257}}
    evidence: model-labelled
  - name: a slab with links
    inputs: {A_sw: 400}
    expect: {shear_reinforced: true, shear_without_links: not-applicable}
    evidence: model-labelled
  - name: a flanged section keeps its given tensile zone under each combination
    inputs: {f_ck: 35, f_yk: 500, shape: T, b: 1500, h: 800, b_w: 400, h_f: 200, bars: [4Ø25 at 740], A_ct: 200000.0, A_s_ct: 1500}
    expect: {minimum_steel: {status: pass, utilisation: 0.251632}}
    evidence: model-labelled
    independent: true
