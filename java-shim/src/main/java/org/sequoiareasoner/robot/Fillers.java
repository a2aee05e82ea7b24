package org.sequoiareasoner.robot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/** The classes that a link may lead to, in tiers from the general to the specific. */
final class Fillers {
    /** The fewest subclasses for each tier. Each tier costs a classification, and finer ones spare too little more. */
    private static final int[] TIER_SIZES = {256, 16, 0};

    private final Set<OWLClass> own;
    private final Map<OWLClass, OWLClass[]> ancestors = new HashMap<>();
    /** No class is in an earlier tier than one above it. owl:Thing is always there, to rule out whole properties. */
    final List<List<OWLClass>> tiers = new ArrayList<>();

    /** As in ROBOT, they are the classes that the ontology itself names, without those of its imports. */
    Fillers(OWLOntology ontology, OWLReasoner reasoner) {
        own = ontology.getClassesInSignature(Imports.EXCLUDED);
        Set<OWLClass> all = new HashSet<>(own);
        all.removeIf(OWLClass::isOWLNothing);
        all.add(ontology.getOWLOntologyManager().getOWLDataFactory().getOWLThing());
        Map<OWLClass, Integer> sizes = new HashMap<>();
        for (OWLClass c : all) {
            Set<OWLClass> above = reasoner.getSuperClasses(c, false).getFlattened();
            above.forEach(ancestor -> sizes.merge(ancestor, 1, Integer::sum));
            ancestors.put(c, above.toArray(new OWLClass[0]));
        }
        for (int least : TIER_SIZES) {
            List<OWLClass> tier = new ArrayList<>(all);
            tier.removeIf(c -> sizes.getOrDefault(c, 0) < least);
            tier.forEach(all::remove);
            // The same input then gives the engine the same work.
            Collections.sort(tier);
            tiers.add(tier);
        }
    }

    /** False only for an owl:Thing that the ontology does not name. */
    boolean isNamed(OWLClass filler) {
        return own.contains(filler);
    }

    boolean isBelowAny(OWLClass filler, Set<OWLClass> classes) {
        for (OWLClass ancestor : ancestors.get(filler)) {
            if (classes.contains(ancestor)) {
                return true;
            }
        }
        return false;
    }
}
