"""The desk's screens. Every module here is loaded, and names its own pages and actions."""
