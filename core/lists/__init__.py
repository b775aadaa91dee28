"""Coordinate lists as people save them: text files and workbooks, read into columns of cells."""
