topic: biaxial

examples:
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
           count: 2, width: 200}], N_Ed: 1200, M_Edy: 150, M_Edz: 70}
    expect: {M_Rd_skew: 241.142, theta_axis: 57.1889, x_u_skew: 279.658, section: {status: pass, utilisation: 0.686441}, M_Rdy: 350.591, M_Rdz: 192.963,
       N_Rd: 3869.57, a: 1.17509, simplified: {status: pass, utilisation: 0.672499}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
           count: 2, width: 200}], N_Ed: 1200, M_Edy: -150, M_Edz: -70}
    expect: {M_Rd_skew: 241.142, theta_axis: -122.811, x_u_skew: 279.658, section: {status: pass, utilisation: 0.686441}, M_Rdy: 350.591,
       M_Rdz: 192.963, N_Rd: 3869.57, a: 1.17509, simplified: {status: pass, utilisation: 0.672499}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
           count: 2, width: 200}], N_Ed: 1200, M_Edy: 0, M_Edz: 5}
    expect: {section: {status: pass, utilisation: 0.315789}, M_0z: 24, M_Rd_0z: 192.963}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
           count: 2, width: 200}], N_Ed: 1200, M_Ed: 5, M_Edz: 0}
    expect: {section: {status: pass, utilisation: 0.315789}, M_0y: 24, M_Rd_0y: 350.591}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
           count: 2, width: 200}], N_Ed: 3900, M_Edy: 1, M_Edz: 1}
    expect: {section: {status: fail, utilisation: 1.02632}, simplified: {status: fail, utilisation: 1.02632}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
           count: 2, width: 200}], N_Ed: -900, M_Edy: 1, M_Edz: 1}
    expect: {section: {status: fail, utilisation: 1.035}, simplified: {status: fail, utilisation: 1.035}}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450, count: 2, width: 200}, {area: 400, depth: 50,
           y: 0}], N_Ed: -600, M_Edy: 0, M_Edz: 10}
    expect: {section: fail}
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 2000, depth: 450, count: 2, width: 200}, {area: 400, depth: 50,
           y: 0}], N_Ed: -600, M_Edy: 25, M_Edz: 0}
    expect: {section: {status: fail, utilisation: 1.77614}}
    evidence: model-labelled
  - inputs: {shape: rectangle, N_Ed: 50, N_Rd: 1000}
    expect: {a: 1}
    evidence: model-labelled
  - inputs: {shape: rectangle, N_Ed: 850, N_Rd: 1000}
    expect: {a: 1.75}
    evidence: model-labelled
  - inputs: {shape: circle, M_Edy: 60, M_Edz: -82, M_Rdy: 100, M_Rdz: 100}
    expect: {a: 2, simplified: {status: fail, utilisation: 1.0324}}
    evidence: model-labelled
  - inputs: {shape: T}
    targets: [a]
    refuse: out-of-range
    evidence: model-labelled
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
          count: 2, width: 200}], N_Ed: 3400, M_Edy: 0, M_Edz: 0}
    expect: {section: {status: fail, utilisation: 1.39548}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
          count: 2, width: 200}], N_Ed: 3400, M_Edy: 70, M_Edz: 0}
    expect: {section: {status: fail, utilisation: 1.39548}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 500, h: 300, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 400}, {area: 1000, depth: 250,
          count: 2, width: 400}], N_Ed: 3400, M_Edy: 0, M_Edz: 70}
    expect: {section: {status: fail, utilisation: 1.39548}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
          count: 2, width: 200}], N_Ed: -780, M_Edy: 1, M_Edz: 1}
    expect: {section: {status: pass, utilisation: 0.897}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
          count: 2, width: 200}], N_Ed: -0.5, M_Edy: 0, M_Edz: 0}
    expect: {section: {status: pass, utilisation: 0.000575}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
          count: 2, width: 200}], N_Ed: 1200, M_Edy: 30, M_Edz: 25}
    expect: {section: {status: pass, utilisation: 0.315789}}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, f_ck: 30, f_yk: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
          count: 2, width: 200}], N_Ed: 3900}
    expect: {M_Rd_0y: 0, M_Rd_0z: 0}
    evidence: model-labelled
    independent: true
  - inputs: {shape: rectangle, b: 300, h: 500, bars: [{area: 1000, depth: 50, count: 2, width: 200}, {area: 1000, depth: 450,
          count: 2, width: 200}], N_Ed: 0.5, M_Edy: 0, M_Edz: 0}
    expect: {e_0y_governs: true, e_0z_governs: true}
    evidence: model-labelled
    independent: true
