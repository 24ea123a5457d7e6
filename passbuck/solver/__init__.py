"""The paper's theorems at full speed, on any labels and any size."""
