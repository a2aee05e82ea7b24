package org.sequoiareasoner.robot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLObjectSomeValuesFrom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.sequoiareasoner.owlapi.SequoiaConfiguration;
import org.sequoiareasoner.owlapi.SequoiaReasonerFactory;

/**
 * Finds the direct superclasses of classes in a hierarchy that also has every <em>link</em>, {@code p some D}.
 *
 * <p>Whatever lies between a class and a link is above that class too. So the links that are above no class can be left
 * out, and they are nearly all. If {@code p some D} is one, so is {@code p some E} for each E below D. Hence one
 * classification for each tier of fillers finds the links that matter, and a last one places them.
 */
final class Links {
    private final OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    private final OWLDataFactory data = manager.getOWLDataFactory();
    private final String namespace = "urn:uuid:" + UUID.randomUUID() + "#";
    private final OWLOntology scratch;
    private final SequoiaConfiguration configuration;

    /** The caller has already warned of what a lenient reasoner leaves out of {@code ontology}. */
    Links(OWLOntology ontology, boolean lenient) throws OWLOntologyCreationException {
        configuration = new SequoiaConfiguration().withLenient(lenient).withLeftOutListener(reasons -> {});
        scratch = manager.createOntology();
        ontology.getLogicalAxioms(Imports.INCLUDED).forEach(this::add);
        ontology.getAxioms(AxiomType.DECLARATION, Imports.INCLUDED).forEach(this::add);
    }

    /** For each of {@code classes}, the classes and the links directly above it. */
    Map<OWLClass, List<OWLClassExpression>> directParents(
            Set<OWLClass> classes, Set<OWLObjectProperty> properties, Fillers fillers) {
        Map<OWLClass, OWLObjectSomeValuesFrom> links = named(aboveSomeClass(properties, fillers));
        Map<OWLClass, List<OWLClassExpression>> parents = new HashMap<>();
        // A method reference would name an interface that only OWL API 5 has.
        classifyWith(links, (name, link) -> data.getOWLEquivalentClassesAxiom(name, link), reasoner -> {
            for (OWLClass c : classes) {
                List<OWLClassExpression> above = new ArrayList<>(reasoner.getSuperClasses(c, true).getFlattened());
                above.replaceAll(name -> links.containsKey(name) ? links.get(name) : name);
                parents.put(c, above);
            }
        });
        return parents;
    }

    private List<OWLObjectSomeValuesFrom> aboveSomeClass(Set<OWLObjectProperty> properties, Fillers fillers) {
        List<OWLObjectSomeValuesFrom> found = new ArrayList<>();
        Map<OWLObjectProperty, Set<OWLClass>> ruledOut = new HashMap<>();
        properties.forEach(property -> ruledOut.put(property, new HashSet<>()));
        for (List<OWLClass> tier : fillers.tiers) {
            List<OWLObjectSomeValuesFrom> open = new ArrayList<>();
            ruledOut.forEach((property, unreached) -> tier.stream()
                    .filter(filler -> !fillers.isBelowAny(filler, unreached))
                    .forEach(filler -> open.add(data.getOWLObjectSomeValuesFrom(property, filler))));
            if (open.isEmpty()) {
                continue;
            }
            // This half of a definition collects a link's subclasses, and spares the engine a test of the link itself.
            Map<OWLClass, OWLObjectSomeValuesFrom> probes = named(open);
            classifyWith(probes, (name, link) -> data.getOWLSubClassOfAxiom(link, name), reasoner ->
                    probes.forEach((name, link) -> {
                        OWLClass filler = link.getFiller().asOWLClass();
                        if (reasoner.getSubClasses(name, true).isBottomSingleton()) {
                            ruledOut.get(link.getProperty().asOWLObjectProperty()).add(filler);
                        } else if (fillers.isNamed(filler)) {
                            found.add(link);
                        }
                    }));
        }
        return found;
    }

    private Map<OWLClass, OWLObjectSomeValuesFrom> named(Collection<OWLObjectSomeValuesFrom> links) {
        Map<OWLClass, OWLObjectSomeValuesFrom> names = new LinkedHashMap<>();
        links.forEach(link -> names.put(data.getOWLClass(IRI.create(namespace, "n" + names.size())), link));
        return names;
    }

    /** A new reasoner each time, because edits as large as these cost more to follow than a fresh start. */
    private void classifyWith(
            Map<OWLClass, OWLObjectSomeValuesFrom> links,
            BiFunction<OWLClass, OWLObjectSomeValuesFrom, OWLAxiom> definition,
            Consumer<OWLReasoner> read) {
        List<OWLAxiom> definitions = new ArrayList<>();
        links.forEach((name, link) -> definitions.add(definition.apply(name, link)));
        definitions.forEach(this::add);
        OWLReasoner reasoner = new SequoiaReasonerFactory().createReasoner(scratch, configuration);
        try {
            read.accept(reasoner);
        } finally {
            reasoner.dispose();
        }
        definitions.forEach(axiom -> manager.applyChange(new RemoveAxiom(scratch, axiom)));
    }

    private void add(OWLAxiom axiom) {
        manager.addAxiom(scratch, axiom);
    }
}
