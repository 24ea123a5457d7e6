"""Any absorbing Markov chain: its forms, its run and its prediction."""
