"""Ways to find the chances that know nothing of the paper's theorems."""
