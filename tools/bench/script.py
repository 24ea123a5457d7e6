"""What someone would write in place of `passbuck solve IN --root v0 --float -o OUT`."""

import sys

import numpy as np
import pandas as pd
from scipy.sparse import coo_array, csgraph, eye_array
from scipy.sparse.linalg import spsolve


ends, names = pd.factorize(pd.read_csv(sys.argv[1]).to_numpy().ravel())
n = len(names)
half = coo_array((np.ones(len(ends) // 2), (ends[::2], ends[1::2])), (n, n))
p = spsolve(
    (eye_array(n) + csgraph.laplacian(half + half.T)).tocsc(), 1.0 * (names == "v0")
)
with np.errstate(divide="ignore"):
    table = pd.DataFrame({"vertex": names, "probability": p, "log10": np.log10(p)})
table.to_csv(sys.argv[2], index=False)
