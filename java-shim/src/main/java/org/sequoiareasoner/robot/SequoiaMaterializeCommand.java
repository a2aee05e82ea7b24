package org.sequoiareasoner.robot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Logger;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.MaterializeCommand;
import org.obolibrary.robot.ReasonerHelper;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * {@code robot sequoia:materialize}. It adds what ROBOT's operation adds, but does not call it: that defines a class
 * for every pair of a property and a class, and spends minutes on the pairs that {@link Links} rules out.
 */
public final class SequoiaMaterializeCommand extends SequoiaCommand {
    public SequoiaMaterializeCommand() {
        super(new MaterializeCommand());
    }

    @Override
    Job prepare(CommandLine line) throws IOException {
        Set<IRI> terms = CommandLineHelper.getTerms(CommandLineHelper.getIOHelper(line), line, true);
        boolean lenient = isLenient(line);
        boolean discards = CommandLineHelper.getBooleanValue(line, "create-new-ontology", false);
        if (discards) {
            Logger.getLogger(getClass().getPackage().getName()).warning(
                    "As in ROBOT's own materialize, --create-new-ontology true passes the input on unchanged.");
        }
        return (root, factory) -> {
            // What an import can state by itself goes there, and so is not repeated in the root.
            List<OWLOntology> ontologies = new ArrayList<>(root.getImportsClosure());
            ontologies.remove(root);
            ontologies.add(root);
            for (OWLOntology ontology : ontologies) {
                Fillers fillers = checked(ontology, factory);
                if (!discards) {
                    addParents(ontology, new Links(ontology, lenient), properties(ontology, terms), fillers);
                }
            }
            return root;
        };
    }

    /** Fails as ROBOT does if the ontology is inconsistent, or has an unsatisfiable class or property. */
    private static Fillers checked(OWLOntology ontology, OWLReasonerFactory factory) throws Exception {
        OWLReasoner reasoner = factory.createReasoner(ontology);
        try {
            ReasonerHelper.validate(reasoner);
            return new Fillers(ontology, reasoner);
        } finally {
            reasoner.dispose();
        }
    }

    private static Set<OWLObjectProperty> properties(OWLOntology ontology, Set<IRI> terms) {
        if (terms.isEmpty()) {
            return ontology.getObjectPropertiesInSignature(Imports.EXCLUDED);
        }
        Set<OWLObjectProperty> properties = new HashSet<>(ontology.getObjectPropertiesInSignature(Imports.INCLUDED));
        properties.add(ontology.getOWLOntologyManager().getOWLDataFactory().getOWLTopObjectProperty());
        properties.removeIf(property -> !terms.contains(property.getIRI()));
        return properties;
    }

    private static void addParents(
            OWLOntology ontology, Links links, Set<OWLObjectProperty> properties, Fillers fillers) {
        OWLDataFactory data = ontology.getOWLOntologyManager().getOWLDataFactory();
        Set<OWLClass> described = new HashSet<>(ontology.getClassesInSignature(Imports.EXCLUDED));
        described.removeIf(c -> c.isOWLNothing() || ontology.getAxioms(c, Imports.EXCLUDED).isEmpty());
        Set<OWLOntology> closure = ontology.getImportsClosure();
        links.directParents(described, properties, fillers).forEach((child, parents) -> {
            for (OWLClassExpression parent : parents) {
                OWLAxiom axiom = data.getOWLSubClassOfAxiom(child, parent);
                if (!isTrivial(child, parent) && closure.stream().noneMatch(one -> one.containsAxiom(axiom))) {
                    ontology.getOWLOntologyManager().addAxiom(ontology, axiom);
                }
            }
        });
    }

    /** ROBOT leaves out a parent that names owl:Thing, or the class itself, as a reflexive property's would. */
    private static boolean isTrivial(OWLClass child, OWLClassExpression parent) {
        return parent.getClassesInSignature().stream().anyMatch(c -> c.isOWLThing() || c.equals(child));
    }
}
