"""Any file to rows and columns. It knows no geology."""
