"""The pipe table as the fluids library has it."""

import fluids.piping

WEIGHTS = ["STD", "XS", "XXS"]
SETS = {
    "common": ["40", "80", "160", *WEIGHTS],
    "all": [*map(str, (5, 10, 20, 30, 40, 60, 80, 100, 120, 140, 160)), *WEIGHTS],
    "stainless": ["5S", "10S", "40S", "80S"],
}


def their_pipes(schedules):
    """By nominal size, the outside diameter, wall and schedule of each pipe that fluids tabulates, in mm."""
    sizes = {}
    for schedule in SETS[schedules]:
        nps, _, outside, walls = fluids.piping.schedule_lookup[schedule]
        for size, diameter, wall in zip(nps, outside, walls, strict=True):
            sizes.setdefault(size, []).append((diameter, wall, schedule))
    return sizes


def their_wall(pipes, least):
    walls = [wall for _, wall, _ in pipes]
    return min((wall for wall in walls if wall >= least), default=max(walls))
