"""The fluids that a list offers. They are written out, since importing their source takes seconds."""

USUAL_FLUIDS = {
    "Water and air": ("water", "steam", "saturated steam", "saturated water", "air"),
    "Hydrocarbons": (
        *("methane", "ethane", "propane", "n-butane", "isobutane", "n-pentane", "isopentane", "n-hexane"),
        *("n-heptane", "n-octane", "n-decane", "ethylene", "propylene", "cyclohexane", "benzene", "toluene"),
    ),
    "Other gases": (
        *("nitrogen", "oxygen", "hydrogen", "helium", "argon", "carbon dioxide", "carbon monoxide"),
        *("hydrogen sulphide", "sulphur dioxide", "ammonia"),
    ),
    "Solvents": ("methanol", "ethanol", "acetone"),
    "Refrigerants": ("R134a", "R32", "R410A", "R1234yf"),
}
