title: A case under an annex that is still as `annex new` wrote it
standard: EN1992-3
annex: YY
targets: [concrete.f_cd]
inputs: {f_ck: 30}
