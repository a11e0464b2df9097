topic: membrane
examples:
  - inputs: {sigma_Edx: 1, sigma_Edy: -0.5, tau_Edxy: -3, rho_x: 0.01, rho_y: 0.012, f_ck: 35, f_yk: 500}
    expect: {f_tdx: 2, f_tdy: 3.5, sigma_cd: 6, sigma_cd_max: 7.93565, element: {status: pass, utilisation: 0.756082},
      theta_el: 37.9819}
    evidence: model-labelled
  - inputs: {sigma_Edx: -4, sigma_Edy: 0, tau_Edxy: 0.5, rho_x: 0.01, rho_y: 0.012, f_ck: 35, f_yk: 500}
    expect: {f_tdx: 4.2022, f_tdy: 1.23642, sigma_cd: 1.43861, sigma_cd_max: 5.32168, element: {status: pass, utilisation: 0.966505}}
    evidence: model-labelled
  - inputs: {sigma_Edx: 0, sigma_Edy: -4, tau_Edxy: 0.5, rho_x: 0.01, rho_y: 0.012, f_ck: 35, f_yk: 500}
    expect: {f_tdx: 1.23642, f_tdy: 4.2022, sigma_cd: 1.43861, sigma_cd_max: 5.32168, element: {status: pass, utilisation: 0.805421}}
    evidence: model-labelled
  - inputs: {sigma_Edx: 12, sigma_Edy: 5, tau_Edxy: -3, f_ck: 35}
    expect: {f_tdx: 0, f_tdy: 0, sigma_cd: 13.1098, sigma_cd_max: 21.3305, element: {status: pass, utilisation: 0.614602}}
    evidence: model-labelled
  - inputs: {sigma_Edx: 1, sigma_Edy: -0.5, tau_Edxy: -3, rho_x: 0.01, rho_y: 0.012, f_ck: 35, f_yk: 500, reinforcement_yields: false}
    expect: {f_tdx: 2.84233, f_tdy: 2.84233, sigma_cd: 6.18466, sigma_cd_max: 12.5278, element: {status: pass, utilisation: 0.653736}}
    evidence: model-labelled
  - inputs: {sigma_Edx: 0, sigma_Edy: 0, tau_Edxy: 3, cot_theta_m: 1.76, f_ck: 35}
    targets: [sigma_cd_max]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {sigma_Edx: 4.3, sigma_Edy: -2.24, tau_Edxy: 0.633}
    expect: {membrane.f_tdx_opt: 0, membrane.f_tdy_opt: 2.33318, membrane.sigma_cd_opt: 4.39318}
    evidence: model-labelled
    independent: true
  - inputs: {sigma_Edx: 0.32, sigma_Edy: -1.12, tau_Edxy: -0.469}
    expect: {membrane.f_tdx_opt: 0.149, membrane.f_tdy_opt: 1.589, membrane.sigma_cd_opt: 0.938}
    evidence: model-labelled
    independent: true
