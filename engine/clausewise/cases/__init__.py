"""Works with whole cases: compares them under annexes, saves and rechecks them, and shares inputs among them."""
