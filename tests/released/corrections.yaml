# Results that differ from those of a release because the release was wrong. The newest stands last.
#
# test_contract.py fails for any other difference, and prints the entry to add here. `changelog` is a piece of the
# text in CHANGELOG.md that tells users of the correction. `results` has the new outcomes, by release and case:
#
# - changelog: V_Rd_c was too high for thin slabs
#   results:
#     0.1.0:
#       examples/jrc-slab.yaml: {shear.V_Rd_c: 190.2, shear.without_links: [pass, 0.788643533]}
#       EN1992-1-1/shear:12: {refused: [out-of-range]}
