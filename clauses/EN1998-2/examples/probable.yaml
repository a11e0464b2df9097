topic: probable
examples:
  - inputs: {f_yk: 500, f_tk: 575, eps_uk: 0.075, f_yn: 355, f_un: 490}
    expect: {f_ym: 575, f_tm: 690, eps_su: 0.075, f_ym_steel: 443.75, f_um_steel: 637}
    evidence: model-labelled
  - inputs: {hoops: circular, rho_w: 0.012, alpha_conf: 1, f_ck: 30, f_yk: 500, eps_uk: 0.075, eps_c: 0.015}
    expect: {sigma_e: 3.45, f_cm_c: 57.8079, eps_c1_c: 0.00721261, eps_cu_c: 0.0165329, r_c: 1.3229, sigma_c: 53.7798}
    evidence: model-labelled
  - inputs: {hoops: rectangular, rho_w: 0.008, rho_w_3: 0.005, alpha_conf: 0.8, f_ck: 30, f_yk: 500, eps_uk: 0.075, eps_c: 0.015}
    expect: {sigma_e: 2.9093, f_cm_c: 55.1384, eps_c1_c: 0.0065101, eps_cu_c: 0.0182346, r_c: 1.34759, sigma_c: 49.9536}
    evidence: model-labelled
  - inputs: {hoops: rectangular, rho_w: 0.008, alpha_conf: 0.9, f_ck: 30, f_yk: 500, eps_uk: 0.075, eps_c: 0.015}
    expect: {sigma_e: 4.14, f_cm_c: 61.04, eps_c1_c: 0.00806315, eps_cu_c: 0.0198257, r_c: 1.29962, sigma_c: 58.0965}
    evidence: model-labelled
  - inputs: {sigma_e: 0, f_cm: 38}
    expect: {lambda_c: 1}
    evidence: model-labelled
  - inputs: {alpha_conf: 1.02}
    targets: [alpha_conf]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {eps_c: 0.021, eps_cu_c: 0.02}
    targets: [eps_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {lambda_c: 0.98}
    targets: [probable.lambda_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {r_c: 1}
    targets: [r_c]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {E_cm: 33000, E_sec: 1000}
    expect: {r_c: 1.03125}
    evidence: model-labelled
  - {inputs: {f_ck: 35, f_yk: 500, hoops: circular, rho_w: 0.00449, eps_c: 0.00393, eps_uk: 0.075, alpha_conf: 1, f_yn: 355, f_un: 490, k_t: 1.15},
     expect: {f_cm_c: 51.3527, eps_cu_c: 0.00927886, sigma_c: 51.3525, f_tm: 690, f_ym_steel: 443.75, f_um_steel: 637}, evidence: model-labelled, independent: true}
