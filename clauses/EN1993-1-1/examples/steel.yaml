topic: steel
examples:
  - {inputs: {steel_grade: S235, t_plate: 16}, expect: {f_y: 235}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 17}, expect: {f_y: 225}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 40}, expect: {f_y: 225}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 41}, expect: {f_y: 215}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 63}, expect: {f_y: 215}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 80}, expect: {f_y: 215}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 100}, expect: {f_y: 215}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 101}, expect: {f_y: 195}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 150}, expect: {f_y: 195}, evidence: model-labelled}
  - {inputs: {steel_grade: S235, t_plate: 151}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 16}, expect: {f_y: 275}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 17}, expect: {f_y: 265}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 40}, expect: {f_y: 265}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 41}, expect: {f_y: 255}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 63}, expect: {f_y: 255}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 64}, expect: {f_y: 245}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 80}, expect: {f_y: 245}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 81}, expect: {f_y: 235}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 100}, expect: {f_y: 235}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 101}, expect: {f_y: 225}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 150}, expect: {f_y: 225}, evidence: model-labelled}
  - {inputs: {steel_grade: S275, t_plate: 151}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 16}, expect: {f_y: 355}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 17}, expect: {f_y: 345}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 40}, expect: {f_y: 345}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 41}, expect: {f_y: 335}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 63}, expect: {f_y: 335}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 64}, expect: {f_y: 325}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 80}, expect: {f_y: 325}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 81}, expect: {f_y: 315}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 100}, expect: {f_y: 315}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 101}, expect: {f_y: 295}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 150}, expect: {f_y: 295}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 151}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 16}, expect: {f_y: 420}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 17}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 40}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 41}, expect: {f_y: 390}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 63}, expect: {f_y: 390}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 64}, expect: {f_y: 370}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 80}, expect: {f_y: 370}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 81}, expect: {f_y: 360}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 100}, expect: {f_y: 360}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 101}, expect: {f_y: 340}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 150}, expect: {f_y: 340}, evidence: model-labelled}
  - {inputs: {steel_grade: S420N, t_plate: 151}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 16}, expect: {f_y: 460}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 17}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 40}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 41}, expect: {f_y: 430}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 63}, expect: {f_y: 430}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 64}, expect: {f_y: 410}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 80}, expect: {f_y: 410}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 81}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 100}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 101}, expect: {f_y: 380}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 150}, expect: {f_y: 380}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 151}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 16}, expect: {f_y: 275}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 17}, expect: {f_y: 265}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 40}, expect: {f_y: 265}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 41}, expect: {f_y: 255}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 63}, expect: {f_y: 255}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 64}, expect: {f_y: 245}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 80}, expect: {f_y: 245}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 100}, expect: {f_y: 245}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 101}, expect: {f_y: 240}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 120}, expect: {f_y: 240}, evidence: model-labelled}
  - {inputs: {steel_grade: S275M, t_plate: 121}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 16}, expect: {f_y: 355}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 17}, expect: {f_y: 345}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 40}, expect: {f_y: 345}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 41}, expect: {f_y: 335}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 63}, expect: {f_y: 335}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 64}, expect: {f_y: 325}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 80}, expect: {f_y: 325}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 100}, expect: {f_y: 325}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 101}, expect: {f_y: 320}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 120}, expect: {f_y: 320}, evidence: model-labelled}
  - {inputs: {steel_grade: S355M, t_plate: 121}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 16}, expect: {f_y: 420}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 17}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 40}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 41}, expect: {f_y: 390}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 63}, expect: {f_y: 390}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 64}, expect: {f_y: 380}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 80}, expect: {f_y: 380}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 81}, expect: {f_y: 370}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 100}, expect: {f_y: 370}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 101}, expect: {f_y: 365}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 120}, expect: {f_y: 365}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 121}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 16}, expect: {f_y: 460}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 17}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 40}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 41}, expect: {f_y: 430}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 63}, expect: {f_y: 430}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 64}, expect: {f_y: 410}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 80}, expect: {f_y: 410}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 81}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 100}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 101}, expect: {f_y: 385}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 120}, expect: {f_y: 385}, evidence: model-labelled}
  - {inputs: {steel_grade: S460M, t_plate: 121}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 50}, expect: {f_y: 460}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 51}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 100}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 101}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 150}, expect: {f_y: 400}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 151}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S235W, t_plate: 40, strength_source: table}, expect: {f_y: 235}, evidence: model-labelled}
  - {inputs: {steel_grade: S235W, t_plate: 41, strength_source: table}, expect: {f_y: 215}, evidence: model-labelled}
  - {inputs: {steel_grade: S235W, t_plate: 80, strength_source: table}, expect: {f_y: 215}, evidence: model-labelled}
  - {inputs: {steel_grade: S235W, t_plate: 81, strength_source: table}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S275N, t_plate: 40, strength_source: table}, expect: {f_y: 275}, evidence: model-labelled}
  - {inputs: {steel_grade: S275N, t_plate: 41, strength_source: table}, expect: {f_y: 255}, evidence: model-labelled}
  - {inputs: {steel_grade: S275N, t_plate: 80, strength_source: table}, expect: {f_y: 255}, evidence: model-labelled}
  - {inputs: {steel_grade: S275N, t_plate: 81, strength_source: table}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 40, strength_source: table}, expect: {f_y: 355}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 41, strength_source: table}, expect: {f_y: 335}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 80, strength_source: table}, expect: {f_y: 335}, evidence: model-labelled}
  - {inputs: {steel_grade: S355, t_plate: 81, strength_source: table}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 40, strength_source: table}, expect: {f_y: 420}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 41, strength_source: table}, expect: {f_y: 390}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 80, strength_source: table}, expect: {f_y: 390}, evidence: model-labelled}
  - {inputs: {steel_grade: S420M, t_plate: 81, strength_source: table}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 40, strength_source: table}, expect: {f_y: 460}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 41, strength_source: table}, expect: {f_y: 430}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 80, strength_source: table}, expect: {f_y: 430}, evidence: model-labelled}
  - {inputs: {steel_grade: S460N, t_plate: 81, strength_source: table}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 40, strength_source: table}, expect: {f_y: 460}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 41, strength_source: table}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 80, strength_source: table}, expect: {f_y: 440}, evidence: model-labelled}
  - {inputs: {steel_grade: S460Q, t_plate: 81, strength_source: table}, targets: [f_y], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {f_y: 460}, expect: {f_yd: 460, epsilon: 0.714751, G_a: 80769.2, gamma_M1: 1, gamma_M2: 1.25}, evidence: model-labelled}
  - {inputs: {f_y: 461}, targets: [f_yd], refuse: out-of-range, evidence: model-labelled}
  - {inputs: {E_a: 1000}, expect: {G_a: 384.615}, evidence: model-labelled}
  - {inputs: {E_a: 990}, targets: [G_a], refuse: out-of-range, evidence: model-labelled}
  - inputs: {steel_grade: S355N, t_plate: 40}
    expect: {f_y: 345}
    evidence: published
    source: JRC, Bridge Design to Eurocodes - Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA test/jrc_eur25193.test.js
    independent: true
  - inputs: {steel_grade: S355N, t_plate: 55}
    expect: {f_y: 335}
    evidence: published
    source: JRC, Bridge Design to Eurocodes - Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA test/jrc_eur25193.test.js
    independent: true
  - inputs: {steel_grade: S355N, t_plate: 80}
    expect: {f_y: 325}
    evidence: published
    source: JRC, Bridge Design to Eurocodes - Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA test/jrc_eur25193.test.js
    independent: true
  - inputs: {steel_grade: S355N, t_plate: 120}
    expect: {f_y: 295}
    evidence: published
    source: JRC, Bridge Design to Eurocodes - Worked examples (EUR 25193 EN, 2012), as quoted in github.com/ahmedksentini-bit/PSIDA test/jrc_eur25193.test.js
    independent: true
