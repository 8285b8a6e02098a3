"""The ratings of a whole inventory, as a CSV file and as a workbook."""
