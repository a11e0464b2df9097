# value: t.yaml:4: x: "Q" is not one of R, N.
rules:
  cement: {choices: [R, N]}
  x: {table: {by: cement, rows: {R: 1, Q: 2}}}
