title: A pad under the user's own standard
standard: OFFICE
targets: [pad.pressure, pad.F_Rd]
inputs: {f_ck: C30/37, a: 0.3 m, bed: dry, loads: [{F: 300}, {F: 0.1 MN}]}
