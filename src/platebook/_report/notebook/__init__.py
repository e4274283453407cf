"""A derivation as cells for handcalcs, and as a notebook that needs only it and pint."""
