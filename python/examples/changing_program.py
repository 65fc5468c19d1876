# SPDX-License-Identifier: GPL-3.0-or-later
# A workshop makes chairs and tables. How does the best plan change with its constraints?

import matplotlib.pyplot as plt

from dynamic_envelope import HalfplaneIntersection

## [solve]
names = ["chairs >= 0", "tables >= 0", "wood", "labour", "an order for tables"]
plans = HalfplaneIntersection(A=[(-1, 0), (0, -1), (1, 3), (2, 2)], b=[0, 0, 90, 100])
profit = (30, 50)
stages = {}


def report(stage: str) -> None:
    best = plans.maximize(profit)
    if best.status == "optimal":
        print(
            f"{stage}: make {best.x} for {best.value}, limited by", [names[k] for k in best.basis]
        )
        stages[stage] = plans.copy()
    else:
        print(f"{stage}: {best.status}, because of", [names[k] for k in plans.conflict()])


report("at first")
order = plans.insert(0, -1, -35)  # at least 35 tables
report("with the order")
plans.replace(2, 1, 3, 120)
report("with more wood")
plans.remove(order)
plans.replace(3, 2, 2, 140)
report("with more labour, no order")
## [solve]

figure, panels = plt.subplots(
    1, 3, figsize=(7.6, 2.7), sharex=True, sharey=True, layout="constrained"
)
for axes, (stage, region) in zip(panels, stages.items(), strict=True):
    axes.fill(*region.vertices.T, facecolor="#c8401e22", edgecolor="#c8401e", linewidth=2)
    axes.plot(*region.maximize(profit).x, "o", color="#222222")
    axes.set(title=stage, xlabel="chairs")
panels[0].set(ylabel="tables")
figure.savefig("changing_program.svg")
