"""The PDF writer. Import it only to write a PDF: reportlab is slow to load."""
