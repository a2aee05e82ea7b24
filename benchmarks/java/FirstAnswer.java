import java.io.File;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.InferenceType;

/** {@code FirstAnswer FILE}: the seconds that a new JVM takes to classify, with the start of the engine. */
public final class FirstAnswer {
    private FirstAnswer() {}

    public static void main(String[] arguments) throws Exception {
        OWLOntology ontology = Bench.load(new File(arguments[0]));
        long started = System.nanoTime();
        Bench.SEQUOIA.createReasoner(ontology).precomputeInferences(InferenceType.CLASS_HIERARCHY);
        System.out.println(Bench.secondsSince(started));
    }
}
