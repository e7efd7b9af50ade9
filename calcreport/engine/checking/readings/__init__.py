"""Finding where a formula could mean a value as it was typed (barg, °C, rpm, mm) and not as it is converted.

`sites` cuts the author's formulas into products. `scales` carries how each value was typed through them, and
`forms` lists the forms that show the meaning. `conversions` finds factors that are typed again, `constants`
those that lack a unit, and `frequencies` a lost 2π. `givens` finds inputs that are typed unlike their
fellows. `both_ways` works each doubt in its other reading, and `likeness` spares cases that read alike.
"""

from calcreport.engine.checking.readings.both_ways import HIDDEN_FACTOR, Readings

__all__ = ["HIDDEN_FACTOR", "Readings"]
