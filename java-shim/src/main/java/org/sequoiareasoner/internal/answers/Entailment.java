package org.sequoiareasoner.internal.answers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.UnsupportedEntailmentTypeException;
import org.sequoiareasoner.internal.writing.AxiomWriter;
import org.sequoiareasoner.internal.writing.Snapshot;

/** Whether axioms follow, and why. Declarations and annotation axioms say nothing, so they always do. */
final class Entailment {
    private Entailment() {}

    private static void requireSupported(Collection<? extends OWLAxiom> axioms) {
        for (OWLAxiom axiom : axioms) {
            if (axiom instanceof SWRLRule && hasBuiltIn((SWRLRule) axiom)) {
                throw new UnsupportedEntailmentTypeException(axiom);
            }
        }
    }

    private static boolean hasBuiltIn(SWRLRule rule) {
        return Stream.concat(rule.getBody().stream(), rule.getHead().stream())
                .anyMatch(SWRLBuiltInAtom.class::isInstance);
    }

    static boolean holds(Inquiry inquiry, Collection<? extends OWLAxiom> axioms) {
        requireSupported(axioms);
        inquiry.requireConsistent();
        // The rest go in one question, because they may share anonymous individuals.
        List<OWLAxiom> open = new ArrayList<>();
        for (OWLAxiom axiom : axioms) {
            Boolean answer = lookUp(inquiry.known, axiom);
            if (answer == null) {
                open.add(axiom);
            } else if (!answer) {
                return false;
            }
        }
        if (open.isEmpty()) {
            return true;
        }
        return Boolean.parseBoolean(inquiry.ask("entails", AxiomWriter.write(open)));
    }

    /** The premises are those of {@code current}, whose annotations may be newer than the inquiry's. */
    static Map<OWLAxiom, List<List<OWLAxiom>>> explain(
            Inquiry inquiry, Snapshot current, Collection<? extends OWLAxiom> conclusions, int limit) {
        requireSupported(conclusions);
        // A lenient reasoner says here what it leaves out.
        inquiry.isConsistent();
        Map<OWLAxiom, List<List<OWLAxiom>>> found = new LinkedHashMap<>();
        conclusions.forEach(conclusion -> found.put(conclusion, new ArrayList<>()));
        List<OWLAxiom> document = new ArrayList<>();
        found.forEach((conclusion, explanations) -> {
            if (conclusion.isLogicalAxiom()) {
                document.add(conclusion);
            } else {
                explanations.add(new ArrayList<>());
            }
        });
        if (!document.isEmpty()) {
            String head = limit + " " + document.size() + "\n";
            document.addAll(current.logical());
            Function<String, OWLAxiom> axiomAt = place -> document.get(Integer.parseInt(place));
            for (String[] row : Replies.rows(inquiry.send("explain", head + AxiomWriter.write(document)))) {
                found.get(axiomAt.apply(row[0])).add(Replies.list(row[1], axiomAt));
            }
        }
        return found;
    }

    /** Null where it takes the engine. */
    private static Boolean lookUp(Knowledge known, OWLAxiom axiom) {
        if (!axiom.isLogicalAxiom()) {
            return true;
        }
        Hierarchy<OWLClass> classes = known.hierarchy(Sort.CLASSES);
        if (classes != null && axiom instanceof OWLSubClassOfAxiom) {
            OWLClassExpression sub = ((OWLSubClassOfAxiom) axiom).getSubClass();
            OWLClassExpression sup = ((OWLSubClassOfAxiom) axiom).getSuperClass();
            if (!sub.isAnonymous() && !sup.isAnonymous()) {
                return classes.isBelow(sub.asOWLClass(), sup.asOWLClass());
            }
        }
        if (classes != null && known.types != null && axiom instanceof OWLClassAssertionAxiom) {
            OWLClassExpression asked = ((OWLClassAssertionAxiom) axiom).getClassExpression();
            List<OWLClass> types = known.types.direct.get(((OWLClassAssertionAxiom) axiom).getIndividual());
            if (types != null && !asked.isAnonymous()) {
                return types.stream().anyMatch(type -> classes.isBelow(type, asked.asOWLClass()));
            }
        }
        return null;
    }
}
