"""A shaft in a polymer bush: contact pressure and wear, in plane strain.

| Module | Holds |
|---|---|
| `problem` | the description of a guide |
| `closed_form` | the method of paper D, and Hertz's |
| `compliance` | how a ring bonded in a housing, and a shaft, yield to pressure |
| `layer` | the contact problem for a bush of finite wall |
| `wear` | Archard wear with redistribution of the pressure |
"""
