# SPDX-License-Identifier: GPL-3.0-or-later
# The home range of an animal: the area of the convex hull of its last 500 positions.

import matplotlib.pyplot as plt
import numpy as np

from dynamic_envelope import ConvexHull

track = np.random.default_rng(1).normal(size=(3000, 2)).cumsum(axis=0)

## [solve]
window = 500
hull = ConvexHull(track[:window])  # the ids are the row numbers
areas = [hull.area]
for oldest, (x, y) in enumerate(track[window:]):
    hull.insert(x, y)
    hull.remove(oldest)
    areas.append(hull.area)
print(f"the area ranges from {min(areas):.0f} to {max(areas):.0f}")
corners = track[hull.vertices]
print("the last hull has", len(corners), "corners")
## [solve]

figure, (left, right) = plt.subplots(1, 2, figsize=(7.2, 3.4), layout="constrained")
left.plot(*track.T, color="#a8b0b8", linewidth=0.4)
left.plot(*track[-window:].T, color="#222222", linewidth=0.5)
left.fill(*corners.T, facecolor="#c8401e22", edgecolor="#c8401e", linewidth=2, zorder=3)
left.set(aspect="equal", adjustable="datalim", title="The last window and its hull")
right.plot(range(window, len(track) + 1), areas, color="#c8401e")
right.set(xlabel="step", ylim=(0, None), title="Area")
figure.savefig("sliding_hull.svg")
