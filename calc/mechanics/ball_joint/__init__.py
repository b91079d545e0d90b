"""A rigid ball and socket with a viscoelastic Winkler liner between them (papers B and C).

The polar angle θ runs from the loaded pole, which lies on z; φ is the azimuth from x. Describe
where the liner lies with `layouts` and what it is made of with `liner`, then call `solver.solve`
for displacement and pressure, and `torque.friction_torque` for the torque.
"""
