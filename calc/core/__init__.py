"""What a calculator is made of: fields, a worksheet, figures and texts."""
