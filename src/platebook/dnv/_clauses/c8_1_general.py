"""8.1: a girder takes the interaction equations of a stiffener, without their shear term."""

from platebook._core.kinds import Ratio
from platebook.dnv._standard import DNV

GENERAL = DNV.clause("8.1", "Girders")


@GENERAL.equation(
    reading="The standard sets u to zero in 7.59 to 7.62. It is zero in 7.63 and 7.64 too, which "
    "belong to the same set of equations."
)
def u() -> Ratio:
    """Shear term of the interaction, which a girder does not have."""
    return 0
