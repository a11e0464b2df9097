"""What stands between a computed pass and one that can be signed: doubts, and verifications that were not made."""
