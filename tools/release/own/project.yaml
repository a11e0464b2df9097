title: A deck
standard: EN1992-2
inputs: {f_ck: C35/45, b_w: 1 m}
cases:
  cantilever:
    targets: [shear.without_links]
    inputs: {d: 250, A_sl: 1340, V_Ed: 120}
  over a girder: overlay.yaml
tables:
  along the deck:
    targets: [shear.without_links]
    forces: forces.csv
    inputs: {d: 360}
    mapping: {columns: {V_Ed: Q}}
