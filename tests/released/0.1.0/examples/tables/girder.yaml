# A main girder of a road bridge of 18 + 24 + 18 m, in 20 frames. The forces are laid out as SAP2000 exports them.
#   clausewise table girder.yaml girder-forces.csv --join girder-sections.csv -o checked.xlsx
title: Three-span girder
standard: EN1992-2
targets: [bending.section, shear.with_links, crack.width]
inputs:
  f_ck: C35/45
  f_yk: B500B
  f_ywk: 500 MPa
  exposure: XC4
  shape: T
  b: 2400 mm
  h: 1600 mm
  h_f: 250 mm
  cot_theta: 2
  phi: 32 mm
  bar_spacing: 100 mm
  c: 55 mm
  load_duration: long
mapping:
  columns: {V_Ed: V2, M_Ed: M3, N_Ed: -P, M_ser: M3, N_ser: -P}   # tension is positive in P
  "on": Frame
  combination: OutputCase
  checks:
    ULS*: [bending.section, shear.with_links]
    QP: [crack.width]
