package org.sequoiareasoner.internal.answers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.*;
import org.semanticweb.owlapi.util.Version;
import org.sequoiareasoner.internal.transport.Connection;
import org.sequoiareasoner.internal.writing.AxiomWriter;
import org.sequoiareasoner.internal.writing.Names;
import org.sequoiareasoner.internal.writing.Snapshot;

/** OWL API's view of the engine. It only delegates. */
public final class SequoiaReasoner implements OWLReasoner {
    public static final String NAME = "Sequoia";

    private final OWLOntology root;
    private final OWLOntologyManager manager;
    private final OWLReasonerConfiguration configuration;
    private final Consumer<Map<OWLAxiom, String>> leftOut;
    private final BufferingMode mode;
    private final ChangeTracker changes;
    private final Connection connection;
    private final Progress progress;
    private Snapshot seen;
    private Knowledge knowledge;

    /** {@code leftOut} is told what a lenient reasoner leaves out. With null, the reasoner refuses such axioms. */
    public SequoiaReasoner(
            OWLOntology root,
            OWLReasonerConfiguration configuration,
            Consumer<Map<OWLAxiom, String>> leftOut,
            BufferingMode mode) {
        this.root = root;
        this.configuration = configuration;
        this.leftOut = leftOut;
        this.mode = mode;
        manager = root.getOWLOntologyManager();
        changes = new ChangeTracker(root, mode);
        connection = new Connection(configuration.getTimeOut(), leftOut != null);
        progress = new Progress(configuration.getProgressMonitor());
        manager.addOntologyChangeListener(changes);
    }

    /** Starts a call that is about {@code subjects}, if the fresh-entity policy lets it through. */
    private Inquiry about(OWLObject... subjects) {
        long began = connection.begin();
        Knowledge current = knowledge();
        if (getFreshEntityPolicy() == FreshEntityPolicy.DISALLOW) {
            Set<OWLEntity> fresh = new LinkedHashSet<>();
            for (OWLObject subject : subjects) {
                AxiomWriter.signature(subject).stream().filter(current::isFresh).forEach(fresh::add);
            }
            if (!fresh.isEmpty()) {
                throw new FreshEntitiesException(fresh);
            }
        }
        return new Inquiry(current, connection, progress, leftOut, began);
    }

    private synchronized Knowledge knowledge() {
        Snapshot snapshot = changes.snapshot();
        if (snapshot != seen) {
            knowledge = seen == null
                    ? new Knowledge(snapshot, manager.getOWLDataFactory(), new History())
                    : knowledge.after(snapshot);
            seen = snapshot;
        }
        return knowledge;
    }

    private ClassAnswers classes(OWLClassExpression expression) {
        return new ClassAnswers(about(expression), expression);
    }

    private Hierarchy<OWLObjectPropertyExpression> objectProperties(OWLObject... subjects) {
        return about(subjects).hierarchy(Sort.OBJECT_PROPERTIES);
    }

    private Hierarchy<OWLDataProperty> dataProperties(OWLObject... subjects) {
        return about(subjects).hierarchy(Sort.DATA_PROPERTIES);
    }

    private IndividualAnswers individuals(OWLObject... subjects) {
        return new IndividualAnswers(about(subjects), getIndividualNodeSetPolicy());
    }

    @Override
    public boolean isConsistent() {
        return about().isConsistent();
    }

    @Override
    public boolean isEntailed(OWLAxiom axiom) {
        return isEntailed(Collections.singleton(axiom));
    }

    @Override
    public boolean isEntailed(Set<? extends OWLAxiom> axioms) {
        OWLObject[] subjects = axioms.stream().filter(Snapshot::matters).toArray(OWLObject[]::new);
        return Entailment.holds(about(subjects), axioms);
    }

    /** See {@code SequoiaExplanations}. */
    public Map<OWLAxiom, List<List<OWLAxiom>>> explain(Collection<? extends OWLAxiom> conclusions, int limit) {
        Inquiry inquiry = about(conclusions.stream().filter(Snapshot::matters).toArray(OWLObject[]::new));
        return Entailment.explain(inquiry, changes.snapshot(), conclusions, limit);
    }

    @Override
    public boolean isEntailmentCheckingSupported(AxiomType<?> type) {
        return true;
    }

    @Override
    public boolean isSatisfiable(OWLClassExpression expression) {
        return classes(expression).isSatisfiable();
    }

    @Override
    public Node<OWLClass> getUnsatisfiableClasses() {
        return getBottomClassNode();
    }

    @Override
    public Node<OWLClass> getTopClassNode() {
        return about().hierarchy(Sort.CLASSES).top();
    }

    @Override
    public Node<OWLClass> getBottomClassNode() {
        return about().hierarchy(Sort.CLASSES).bottom();
    }

    @Override
    public NodeSet<OWLClass> getSubClasses(OWLClassExpression expression, boolean direct) {
        return classes(expression).below(direct);
    }

    @Override
    public NodeSet<OWLClass> getSuperClasses(OWLClassExpression expression, boolean direct) {
        return classes(expression).above(direct);
    }

    @Override
    public Node<OWLClass> getEquivalentClasses(OWLClassExpression expression) {
        return classes(expression).equivalents();
    }

    @Override
    public NodeSet<OWLClass> getDisjointClasses(OWLClassExpression expression) {
        return classes(expression).disjoint();
    }

    @Override
    public Node<OWLObjectPropertyExpression> getTopObjectPropertyNode() {
        return objectProperties().top();
    }

    @Override
    public Node<OWLObjectPropertyExpression> getBottomObjectPropertyNode() {
        return objectProperties().bottom();
    }

    @Override
    public NodeSet<OWLObjectPropertyExpression> getSubObjectProperties(
            OWLObjectPropertyExpression property, boolean direct) {
        return objectProperties(property).below(Sort.simplest(property), direct);
    }

    @Override
    public NodeSet<OWLObjectPropertyExpression> getSuperObjectProperties(
            OWLObjectPropertyExpression property, boolean direct) {
        return objectProperties(property).above(Sort.simplest(property), direct);
    }

    @Override
    public Node<OWLObjectPropertyExpression> getEquivalentObjectProperties(OWLObjectPropertyExpression property) {
        return objectProperties(property).equivalents(Sort.simplest(property));
    }

    @Override
    public Node<OWLObjectPropertyExpression> getInverseObjectProperties(OWLObjectPropertyExpression property) {
        return objectProperties(property).equivalents(Sort.inverse(Sort.simplest(property)));
    }

    @Override
    public NodeSet<OWLObjectPropertyExpression> getDisjointObjectProperties(OWLObjectPropertyExpression property) {
        String subject = Names.spell(Sort.simplest(property));
        return about(property).nodes(Sort.OBJECT_PROPERTIES, "disjoint_object_properties", false, subject);
    }

    @Override
    public NodeSet<OWLClass> getObjectPropertyDomains(OWLObjectPropertyExpression property, boolean direct) {
        return about(property).nodes(Sort.CLASSES, "object_domains", direct, Names.spell(Sort.simplest(property)));
    }

    @Override
    public NodeSet<OWLClass> getObjectPropertyRanges(OWLObjectPropertyExpression property, boolean direct) {
        return getObjectPropertyDomains(Sort.inverse(Sort.simplest(property)), direct);
    }

    @Override
    public Node<OWLDataProperty> getTopDataPropertyNode() {
        return dataProperties().top();
    }

    @Override
    public Node<OWLDataProperty> getBottomDataPropertyNode() {
        return dataProperties().bottom();
    }

    @Override
    public NodeSet<OWLDataProperty> getSubDataProperties(OWLDataProperty property, boolean direct) {
        return dataProperties(property).below(property, direct);
    }

    @Override
    public NodeSet<OWLDataProperty> getSuperDataProperties(OWLDataProperty property, boolean direct) {
        return dataProperties(property).above(property, direct);
    }

    @Override
    public Node<OWLDataProperty> getEquivalentDataProperties(OWLDataProperty property) {
        return dataProperties(property).equivalents(property);
    }

    @Override
    public NodeSet<OWLDataProperty> getDisjointDataProperties(OWLDataPropertyExpression property) {
        String subject = Names.spell(property.asOWLDataProperty().getIRI());
        return about(property).nodes(Sort.DATA_PROPERTIES, "disjoint_data_properties", false, subject);
    }

    @Override
    public NodeSet<OWLClass> getDataPropertyDomains(OWLDataProperty property, boolean direct) {
        return about(property).nodes(Sort.CLASSES, "data_domains", direct, Names.spell(property.getIRI()));
    }

    @Override
    public NodeSet<OWLClass> getTypes(OWLNamedIndividual individual, boolean direct) {
        return individuals(individual).types(individual, direct);
    }

    @Override
    public NodeSet<OWLNamedIndividual> getInstances(OWLClassExpression expression, boolean direct) {
        return individuals(expression).instances(expression, direct);
    }

    @Override
    public NodeSet<OWLNamedIndividual> getObjectPropertyValues(
            OWLNamedIndividual individual, OWLObjectPropertyExpression property) {
        return individuals(individual, property).values(individual, Sort.simplest(property));
    }

    @Override
    public Set<OWLLiteral> getDataPropertyValues(OWLNamedIndividual individual, OWLDataProperty property) {
        return individuals(individual, property).values(individual, property);
    }

    @Override
    public Node<OWLNamedIndividual> getSameIndividuals(OWLNamedIndividual individual) {
        return individuals(individual).same(individual);
    }

    @Override
    public NodeSet<OWLNamedIndividual> getDifferentIndividuals(OWLNamedIndividual individual) {
        return individuals(individual).different(individual);
    }

    @Override
    public void precomputeInferences(InferenceType... types) {
        Precomputation.run(about(), Arrays.asList(types));
    }

    @Override
    public boolean isPrecomputed(InferenceType type) {
        return Precomputation.isDone(about().known, type);
    }

    @Override
    public Set<InferenceType> getPrecomputableInferenceTypes() {
        return new LinkedHashSet<>(Precomputation.TYPES);
    }

    @Override
    public void interrupt() {
        connection.interrupt();
    }

    @Override
    public void dispose() {
        manager.removeOntologyChangeListener(changes);
        connection.close();
    }

    @Override
    public void flush() {
        changes.flush();
    }

    @Override
    public List<OWLOntologyChange> getPendingChanges() {
        return changes.pending();
    }

    @Override
    public Set<OWLAxiom> getPendingAxiomAdditions() {
        return changes.preview().minus(changes.snapshot());
    }

    @Override
    public Set<OWLAxiom> getPendingAxiomRemovals() {
        return changes.snapshot().minus(changes.preview());
    }

    @Override
    public OWLOntology getRootOntology() {
        return root;
    }

    @Override
    public BufferingMode getBufferingMode() {
        return mode;
    }

    @Override
    public long getTimeOut() {
        return configuration.getTimeOut();
    }

    @Override
    public FreshEntityPolicy getFreshEntityPolicy() {
        return configuration.getFreshEntityPolicy();
    }

    @Override
    public IndividualNodeSetPolicy getIndividualNodeSetPolicy() {
        return configuration.getIndividualNodeSetPolicy();
    }

    @Override
    public String getReasonerName() {
        return NAME;
    }

    @Override
    public Version getReasonerVersion() {
        Properties build = new Properties();
        try (InputStream stream = SequoiaReasoner.class.getResourceAsStream("version.properties")) {
            build.load(stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String[] numbers = build.getProperty("version").split("\\D+");
        return new Version(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), Integer.parseInt(numbers[2]), 0);
    }
}
