"""The rest of SPARQL, from rdflib's parse tree: groups, expressions, aggregates and modifiers.

rdflib's own evaluation is not used. It takes a hook for the whole process, joins by nested loops, and answers some
plain queries wrongly: it ignores FILTER(false), holds that 1 < "a", and makes MIN of IRIs a string.
"""
