package org.sequoiareasoner.internal.answers;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.reasoner.InconsistentOntologyException;
import org.semanticweb.owlapi.reasoner.NodeSet;
import org.semanticweb.owlapi.reasoner.ReasonerProgressMonitor;
import org.sequoiareasoner.internal.transport.Connection;
import org.sequoiareasoner.internal.writing.Layered;

/**
 * One call of the reasoner. It may put several questions to the engine: all are about one snapshot, and an interrupt
 * ends it even between two of them. An answer that is already known never waits for the engine.
 */
final class Inquiry {
    final Knowledge known;
    private final Connection connection;
    private final Progress progress;
    private final Consumer<Map<OWLAxiom, String>> leftOut;
    private final long began;

    /** {@code began} is what {@link Connection#begin} gave. {@code leftOut} is null unless the reasoner is lenient. */
    Inquiry(
            Knowledge known,
            Connection connection,
            Progress progress,
            Consumer<Map<OWLAxiom, String>> leftOut,
            long began) {
        this.known = known;
        this.connection = connection;
        this.progress = progress;
        this.leftOut = leftOut;
        this.began = began;
    }

    boolean isConsistent() {
        if (known.consistent == null) {
            known.consistent = progress.task("Checking consistency", () -> {
                if (leftOut != null && !known.leftOutReported.get()) {
                    reportLeftOut();
                }
                return Boolean.valueOf(send("consistent", ""));
            });
        }
        return known.consistent;
    }

    private void reportLeftOut() {
        Map<OWLAxiom, String> reasons = known.history.leftOut.of(known.snapshot, body -> send("left_out", body));
        if (!known.leftOutReported.getAndSet(true) && !reasons.isEmpty()) {
            leftOut.accept(reasons);
        }
    }

    void requireConsistent() {
        if (!isConsistent()) {
            throw new InconsistentOntologyException();
        }
    }

    <E extends OWLObject> Hierarchy<E> hierarchy(Sort<E> sort) {
        if (known.hierarchy(sort) == null) {
            String name = ReasonerProgressMonitor.CLASSIFYING + (sort == Sort.CLASSES ? "" : " " + sort.plural);
            Received<Hierarchy<E>, E> last = known.history.hierarchy(sort);
            long number = Received.newNumber();
            String verb = "classify_" + sort.plural.replace(' ', '_');
            String reply = task(name, () -> fetch(verb, last.number + " " + number));
            Hierarchy<E> next = last.answer.after(reply, known.reader(sort));
            known.store(sort, new Received<>(number, next, known.glossary(sort)));
        }
        return known.hierarchy(sort);
    }

    Types types() {
        if (known.types == null) {
            hierarchy(Sort.CLASSES);
            known.types = task(ReasonerProgressMonitor.REALIZING, this::fetchTypes);
        }
        return known.types;
    }

    private Types fetchTypes() {
        Layered<String, OWLNamedIndividual> individuals = known.glossary(Sort.INDIVIDUALS);
        if (individuals.isEmpty()) {
            return new Types(Collections.emptyMap());
        }
        Received<Types, OWLNamedIndividual> last = known.history.types;
        long number = Received.newNumber();
        String reply = fetch("realize", last.number + " " + number);
        Types types = last.answer.after(
                reply, known.reader(Sort.INDIVIDUALS), last.glossary::get, known.reader(Sort.CLASSES));
        known.history.types = new Received<>(number, types, individuals);
        return types;
    }

    /** Shows {@code work} to the progress monitor. */
    <T> T task(String name, Supplier<T> work) {
        if (Boolean.FALSE.equals(known.consistent)) {
            // No dialog should open only to close.
            throw new InconsistentOntologyException();
        }
        return progress.task(name, work);
    }

    /** Asks for something large, which the caller will keep. */
    String fetch(String verb, String body) {
        requireConsistent();
        return send(verb, body);
    }

    /** Asks one of the many small questions. */
    String ask(String verb, String body) {
        String question = verb + "\n" + body;
        String reply = known.recent.get(question);
        if (reply == null) {
            reply = fetch(verb, body);
            known.recent.put(question, reply);
        }
        return reply;
    }

    <E extends OWLObject> List<E> ask(Sort<E> sort, String verb, boolean direct, String body) {
        return Replies.list(ask(direct ? "direct_" + verb : verb, body), known.reader(sort));
    }

    /** The nodes that the engine names. */
    <E extends OWLObject> NodeSet<E> nodes(Sort<E> sort, String verb, boolean direct, String body) {
        return hierarchy(sort).nodes(ask(sort, verb, direct, body));
    }

    /** Asks what has an answer even without a model. */
    String send(String verb, String body) {
        return connection.ask(began, known.snapshot, verb, body, progress::show);
    }
}
