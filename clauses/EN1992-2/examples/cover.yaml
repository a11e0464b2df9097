topic: cover

examples:
  - inputs: {surface: salted, f_ck: 35, phi: 20, d_g: 20}
    expect: {exposure: XD3, structural_class: S6, c_nom: 65, working_life: 100}
    evidence: model-labelled
  - {inputs: {surface: waterproofed, f_ck: 35, phi: 20, d_g: 20}, expect: {exposure: XC3, c_nom: 40}, evidence: model-labelled}
  - {inputs: {x_surface: 6, y_surface: 6}, expect: {salt_affected: true}, evidence: model-labelled}
  - {inputs: {x_surface: 6.2, under_joint: false}, expect: {salt_affected: false}, evidence: model-labelled}
  - {inputs: {x_surface: 0, y_surface: 6.2, under_joint: false}, expect: {salt_affected: false}, evidence: model-labelled}
  - {inputs: {bare_road_deck: true}, expect: {Delta_c_abrasion: 10}, evidence: model-labelled}
  - {inputs: {bare_road_deck: false}, expect: {Delta_c_abrasion: 0}, evidence: model-labelled}
  - {inputs: {scoured: true}, expect: {Delta_c_abrasion: 10}, evidence: model-labelled}
  - {inputs: {scoured: true, abrasion: XM3}, expect: {Delta_c_abrasion: 15}, evidence: model-labelled}
  - {inputs: {c_min_b: 16, interface_cover: true}, expect: {c_min: 16}, evidence: model-labelled}
  - inputs: {f_ck: 35, exposure: XS3, working_life: 100, slab_geometry: false, phi: 12, d_g: 20}
    expect: {cover.c_nom: 65}
    evidence: model-labelled
    independent: true
  - inputs: {f_ck: 30, exposure: XC1, working_life: 50, slab_geometry: false, phi: 40, d_g: 20}
    expect: {cover.c_nom: 50}
    evidence: model-labelled
    independent: true
