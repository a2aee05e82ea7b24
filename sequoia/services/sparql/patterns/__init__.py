"""Basic graph patterns: from triples to axioms with variables, and from those to the names that make them follow."""
