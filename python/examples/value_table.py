# SPDX-License-Identifier: GPL-3.0-or-later
# The endogenous grid method gives a table of wealth and value that turns back wherever the
# first-order condition has several solutions. The value function is the table's upper envelope.

import matplotlib.pyplot as plt
import numpy as np

from dynamic_envelope import PolylineEnvelope

## [solve]
savings = np.linspace(0, 6, 400)
future = np.log(1 + savings) + 0.25 * np.tanh(2 * (savings - 3))  # a reward for saving 3
consumption = 1 / np.gradient(future, savings)  # the first-order condition of log utility
wealth, value = savings + consumption, np.log(consumption) + future

envelope = PolylineEnvelope(upper=True)
envelope.insert(wealth, value)
print("the table turns back", np.count_nonzero(np.diff(np.sign(np.diff(wealth)))), "times")
print("values at 4, 5 and 6:", envelope([4, 5, 6]).round(4))
(graph,) = envelope.polylines()  # one m x 2 array, since there is no gap
## [solve]

figure, axes = plt.subplots(figsize=(6.4, 3.6), layout="constrained")
axes.plot(*graph.T, color="#c8401e", linewidth=4, alpha=0.6, label="upper envelope")
axes.plot(wealth, value, color="#222222", linewidth=0.8, label="table")
axes.set(xlim=(4.15, 4.85), ylim=(1.58, 2.0), xlabel="wealth", ylabel="value")
axes.legend()
figure.savefig("value_table.svg")
