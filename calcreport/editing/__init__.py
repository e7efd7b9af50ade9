"""Edits to a spec's text that leave the rest of it as it was, byte for byte."""

from calcreport.editing.edits import apply_edits
from calcreport.editing.file_bytes import decode, encode
from calcreport.editing.layout import tree_of
from calcreport.editing.parts import part_of
from calcreport.editing.trees import EditError, Tree, TreePath

__all__ = ["EditError", "Tree", "TreePath", "apply_edits", "decode", "encode", "part_of", "tree_of"]
