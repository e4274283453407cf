"""Units to multiply numbers by: ``16 * mm``, ``355 * MPa``.

Quantities from any other pint registry work as inputs too. ``setup_handcalcs()`` prepares
``%%render`` cells for them.
"""

import pint

from platebook._printing import setup_handcalcs

__all__ = [
    "MN",
    "GPa",
    "MPa",
    "N",
    "Pa",
    "bar",
    "cm",
    "ft",
    "inch",
    "kN",
    "kPa",
    "kip",
    "ksi",
    "lbf",
    "m",
    "mm",
    "psf",
    "psi",
    "setup_handcalcs",
    "ureg",
]  # fmt: skip

ureg: pint.UnitRegistry[float] = pint.UnitRegistry()
ureg.define("psf = force_pound / foot ** 2")
ureg.formatter.default_format = "~P"

mm = ureg.Unit("mm")
cm = ureg.Unit("cm")
m = ureg.Unit("m")
inch = ureg.Unit("inch")
ft = ureg.Unit("ft")

N = ureg.Unit("N")
kN = ureg.Unit("kN")
MN = ureg.Unit("MN")
lbf = ureg.Unit("lbf")
kip = ureg.Unit("kip")

Pa = ureg.Unit("Pa")
kPa = ureg.Unit("kPa")
MPa = ureg.Unit("MPa")
GPa = ureg.Unit("GPa")
bar = ureg.Unit("bar")
psf = ureg.Unit("psf")
psi = ureg.Unit("psi")
ksi = ureg.Unit("ksi")
