package org.sequoiareasoner.robot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.singleton;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obolibrary.robot.ExplainOperation;
import org.obolibrary.robot.IOHelper;
import org.obolibrary.robot.OntologyHelper;
import org.obolibrary.robot.providers.CURIEShortFormProvider;
import org.semanticweb.owl.explanation.api.Explanation;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/** Explanations, in the forms that ROBOT gives them. */
final class Report {
    private final OWLOntology source;
    private final OWLOntologyManager manager;
    private final List<Explanation<OWLAxiom>> explanations = new ArrayList<>();
    private final Map<OWLAxiom, Integer> uses = new HashMap<>();

    Report(OWLOntology source, Map<OWLAxiom, List<List<OWLAxiom>>> found) {
        this.source = source;
        manager = source.getOWLOntologyManager();
        found.forEach((conclusion, all) -> all.forEach(premises -> {
            explanations.add(new Explanation<>(conclusion, new HashSet<>(premises)));
            premises.forEach(premise -> uses.merge(premise, 1, Integer::sum));
        }));
    }

    String markdown() {
        if (explanations.isEmpty()) {
            return "No explanations found.";
        }
        String summary = ExplainOperation.renderAxiomImpactSummary(uses, source, manager);
        return explanations.stream()
                .map(explanation -> ExplainOperation.renderExplanationAsMarkdown(explanation, manager))
                .collect(joining("\n\n\n", "", summary));
    }

    /** The axioms of all the explanations, and the labels of what they name. */
    OWLOntology axioms() throws OWLOntologyCreationException {
        Set<IRI> named = new HashSet<>();
        uses.keySet().forEach(axiom -> axiom.getSignature().forEach(entity -> named.add(entity.getIRI())));
        List<OWLAxiom> axioms = new ArrayList<>(uses.keySet());
        Set<OWLAnnotationProperty> label = singleton(manager.getOWLDataFactory().getRDFSLabel());
        axioms.addAll(OntologyHelper.getAnnotationAxioms(source, label, named));
        OWLOntology ontology = manager.createOntology();
        axioms.forEach(axiom -> manager.addAxiom(ontology, axiom));
        return ontology;
    }

    /** A line for each class, with ROBOT's default prefixes. */
    static String names(List<OWLClass> classes) throws IOException {
        CURIEShortFormProvider curies = new CURIEShortFormProvider(new IOHelper().getPrefixes());
        return classes.stream()
                .map(curies::getShortForm)
                .sorted()
                .map(name -> name + System.lineSeparator())
                .collect(joining());
    }

    static void write(String file, String text) throws IOException {
        Files.write(Paths.get(file), text.getBytes(UTF_8));
    }
}
