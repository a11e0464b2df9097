topic: strut
examples:
  - inputs: {f_ck: 40, node_type: CCT, transverse_tension: false, A_c0: 110000.0, A_c1: 282700, F_strut: 2090.0, a_load: 221.0, b_available: 706.0, H_strut: 2170.0}
    expect: {strut.sigma_Rd_node: 16.184, strut.sigma_Rd_max: 22.6667, local_load.F_Rdu: 3997.12, strut.T_spread: 358.941}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, node_type: CCC, transverse_tension: false, A_c0: 177000.0, A_c1: 794730, F_strut: 1060.0, a_load: 396.0, b_available: 796.0, H_strut: 1070.0}
    expect: {strut.sigma_Rd_node: 14.96, strut.sigma_Rd_max: 17.0, local_load.F_Rdu: 6375.96, strut.T_spread: 127.695}
    evidence: model-labelled
    independent: true
