package org.sequoiareasoner.robot;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owl.explanation.impl.rootderived.StructuralRootDerivedReasoner;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.reasoner.structural.StructuralReasonerFactory;

/** The classes that each value of {@code --unsatisfiable} stands for in ROBOT, sorted. */
final class Unsatisfiable {
    private static final String SAMPLE = "random:";

    private Unsatisfiable() {}

    interface Choice {
        List<OWLClass> of(OWLReasoner reasoner, OWLReasonerFactory factory);
    }

    static Choice choice(String value) {
        if (value.startsWith(SAMPLE)) {
            int count = SequoiaCommand.positive(value.substring(SAMPLE.length()), "n in --unsatisfiable random:n");
            // ROBOT's sample is the first ones too.
            return (reasoner, factory) -> all(reasoner).stream().limit(count).collect(toList());
        }
        switch (value) {
            case "all":
                return (reasoner, factory) -> all(reasoner);
            case "root":
                return Unsatisfiable::roots;
            case "most_general":
                return (reasoner, factory) -> mostGeneral(reasoner);
            default:
                throw new IllegalArgumentException(
                        "--unsatisfiable must be one of all, root, most_general, list, random:n, and is " + value);
        }
    }

    static List<OWLClass> all(OWLReasoner reasoner) {
        SequoiaCommand.require(reasoner.isConsistent(), "the ontology is inconsistent: use --mode inconsistency");
        return sorted(reasoner.getUnsatisfiableClasses().getEntitiesMinusBottom());
    }

    private static List<OWLClass> roots(OWLReasoner reasoner, OWLReasonerFactory factory) {
        if (all(reasoner).isEmpty()) {
            return Collections.emptyList();
        }
        OWLOntologyManager manager = reasoner.getRootOntology().getOWLOntologyManager();
        return sorted(new StructuralRootDerivedReasoner(manager, reasoner, factory).getRootUnsatisfiableClasses());
    }

    /** Those with no other among their stated superclasses. */
    private static List<OWLClass> mostGeneral(OWLReasoner reasoner) {
        List<OWLClass> classes = all(reasoner);
        Set<OWLClass> unsatisfiable = new HashSet<>(classes);
        OWLReasoner stated = new StructuralReasonerFactory().createReasoner(reasoner.getRootOntology());
        classes.removeIf(c -> !Collections.disjoint(unsatisfiable, stated.getSuperClasses(c, false).getFlattened()));
        stated.dispose();
        return classes;
    }

    private static List<OWLClass> sorted(Collection<OWLClass> classes) {
        return classes.stream().sorted().collect(toList());
    }
}
