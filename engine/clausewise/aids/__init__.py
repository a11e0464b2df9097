"""Design tables and pictures. This is the only Python that names the ids of rules."""
