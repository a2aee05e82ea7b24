package org.sequoiareasoner.owlapi;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toSet;
import static org.junit.Assert.*;
import static org.sequoiareasoner.owlapi.Fixtures.*;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.*;
import org.semanticweb.owlapi.reasoner.structural.StructuralReasonerFactory;

public class ExplanationsTest {
    private static final String AB = "SubClassOf(:A :B)";
    private static final String BC = "SubClassOf(:B :C)";
    private static final String AC = "SubClassOf(:A :C)";
    private static final String NOTED_BC = "SubClassOf(Annotation(:note \"checked\") :B :C)";

    private static Set<Set<OWLAxiom>> why(OWLReasoner reasoner, String conclusion, int limit) {
        List<List<OWLAxiom>> found =
                SequoiaExplanations.find(reasoner, singleton(axiom(conclusion)), limit).get(axiom(conclusion));
        return found.stream().map(HashSet::new).collect(toSet());
    }

    private static Set<OWLAxiom> axioms(String... texts) {
        return asList(texts).stream().map(Fixtures::axiom).collect(toSet());
    }

    @Test
    public void findsUpToTheLimit() {
        OWLReasoner reasoner = reasoner(AB, NOTED_BC, AC, "SubClassOf(:C :D)");
        assertEquals(new HashSet<>(asList(axioms(AB, NOTED_BC), axioms(AC))), why(reasoner, AC, 5));
        assertEquals(1, why(reasoner, AC, 1).size());
    }

    @Test
    public void eachConclusionGetsItsOwnInOrder() {
        List<OWLAxiom> asked = asList(
                axiom("SubClassOf(:C :A)"),
                axiom("Declaration(Class(:A))"),
                axiom(AC),
                axiom("SubClassOf(:A owl:Thing)"));
        Map<OWLAxiom, List<List<OWLAxiom>>> found = SequoiaExplanations.find(reasoner(BC, AB), asked, 2);
        assertEquals(asked, new ArrayList<>(found.keySet()));
        List<List<OWLAxiom>> trivial = singletonList(emptyList());
        assertEquals(
                asList(emptyList(), trivial, singletonList(asList(axiom(AB), axiom(BC))), trivial),
                new ArrayList<>(found.values()));
    }

    @Test
    public void explainsAnInconsistencyWithAnAnonymousIndividual() {
        OWLOntology ontology = ontology(AB, "ClassAssertion(:B _:x)", "ClassAssertion(ObjectComplementOf(:B) _:x)");
        Set<OWLAxiom> assertions = new HashSet<>(ontology.getAxioms(AxiomType.CLASS_ASSERTION));
        OWLReasoner reasoner = SEQUOIA.createReasoner(ontology);
        assertEquals(singleton(assertions), why(reasoner, "SubClassOf(owl:Thing owl:Nothing)", 3));
    }

    @Test
    public void followsEditsOfAxiomsAndOfTheirAnnotations() {
        OWLOntology ontology = ontology(AC, BC);
        OWLReasoner reasoner = SEQUOIA.createReasoner(ontology);
        remove(ontology, axiom(AC));
        add(ontology, axiom(AB));
        assertEquals(singleton(axioms(AC)), why(reasoner, AC, 5));
        reasoner.flush();
        assertEquals(singleton(axioms(AB, BC)), why(reasoner, AC, 5));
        remove(ontology, axiom(BC));
        add(ontology, axiom(NOTED_BC));
        reasoner.flush();
        assertEquals(singleton(axioms(AB, NOTED_BC)), why(reasoner, AC, 5));
    }

    @Test
    public void aWeakenedAxiomComesBackWhole() {
        String mixed = "SubClassOf(:A ObjectIntersectionOf(:B ObjectMaxCardinality(1 :r)))";
        OWLOntology ontology = ontology(mixed, BC, "TransitiveObjectProperty(:r)");
        List<OWLAxiom> leftOut = new ArrayList<>();
        SequoiaConfiguration lenient =
                new SequoiaConfiguration().withLenient(true).withLeftOutListener(all -> leftOut.addAll(all.keySet()));
        assertEquals(singleton(axioms(mixed, BC)), why(SEQUOIA.createReasoner(ontology, lenient), AC, 1));
        assertEquals(singletonList(axiom(mixed)), leftOut);
    }

    @Test
    public void refusesAnotherReasonerAndALimitOfZero() {
        OWLReasoner other = new StructuralReasonerFactory().createReasoner(ontology(AB));
        assertThrows(IllegalArgumentException.class, () -> why(other, AB, 1));
        assertThrows(IllegalArgumentException.class, () -> why(reasoner(AB), AB, 0));
    }
}
