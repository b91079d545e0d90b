"""Everything that turns `calc` and `docs/` into the site."""
