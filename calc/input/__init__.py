"""Reading what people type, paste and upload. Nothing here evaluates its input."""
