# A twin-girder road bridge: the materials stand once, and each verification adds its own section and forces.
title: Twin-girder road bridge
standard: EN1992-2
annex: EN
inputs:
  f_ck: C35/45
  f_yk: B500B
  exposure: XC3
  attack: XF1

cases:
  slab over a girder:
    targets: [deck.slab]
    inputs:
      <<: &strip {shape: rectangle, b: 1 m, b_w: 1 m, bar_spacing: 150 mm, c: 40 mm, phi: 20 mm, phi_ser: 1.5}
      h: 400 mm
      bars: [{area: 2094 mm2, depth: 50 mm}, {area: 1340 mm2, depth: 352 mm}]
      A_sl: 2094 mm2
      M_Ed: -265 kNm
      V_Ed: 175 kN
      M_char: -196 kNm
      M_qp: -62 kNm

  slab between girders:
    targets: [deck.slab]
    inputs:
      <<: *strip
      h: 310 mm
      bars: [{area: 1340 mm2, depth: 48 mm}, {area: 2094 mm2, depth: 260 mm}]
      A_sl: 2094 mm2
      M_Ed: 170 kNm
      V_Ed: 90 kN
      M_char: 126 kNm
      M_qp: 25 kNm

  # These files name their own standard, EN 1994-2.
  girder in the span: ../twin-girder-span.yaml
  girder over a pier: ../twin-girder-pier.yaml
  studs:
    file: ../shear-connection.yaml
    inputs: {s_L: 275 mm}

tables:
  slab along the bridge:
    targets: [shear.without_links]
    forces: slab-shear.csv
    inputs: {b_w: 1 m, d: 350 mm}
