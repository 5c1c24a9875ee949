"""greensect beside its peers, in one run. benches/run starts it."""
