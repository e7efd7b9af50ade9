"""The workbench: a calculator and a live preview, on this computer alone."""
