import java.io.File;
import java.util.Scanner;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.*;
import org.semanticweb.owlapi.reasoner.*;
import org.sequoiareasoner.owlapi.SequoiaReasonerFactory;

/** Answers each line of input with one of output, about the ontology in a file. It never disposes. */
final class Obey implements ReasonerProgressMonitor {
    private static final long serialVersionUID = 1;

    private volatile boolean announce;
    private volatile boolean fail;

    public static void main(String[] arguments) throws Exception {
        // Windows reuses ids, so an orphan of an earlier process can pass for a child of this one.
        Set<Long> strangers = children().collect(Collectors.toSet());
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        OWLOntology ontology = manager.loadOntologyFromOntologyDocument(new File(arguments[0]));
        Obey monitor = new Obey();
        OWLReasoner reasoner = new SequoiaReasonerFactory().createReasoner(ontology, new SimpleConfiguration(monitor));
        OWLDataFactory data = manager.getOWLDataFactory();
        for (Scanner input = new Scanner(System.in); input.hasNextLine(); ) {
            String[] words = input.nextLine().split(" ");
            switch (words[0]) {
                case "both":
                    report(() -> System.out.println(reasoner.isSatisfiable(data.getOWLObjectIntersectionOf(
                            data.getOWLClass("urn:test:" + words[1]), data.getOWLClass("urn:test:" + words[2])))));
                    break;
                case "classify":
                    monitor.announce = true;
                    monitor.fail = words.length > 1;
                    Thread worker = new Thread(() -> report(reasoner::getTopClassNode));
                    worker.setDaemon(true);
                    worker.start();
                    break;
                case "another":
                    OWLReasoner another = new SequoiaReasonerFactory().createReasoner(manager.createOntology());
                    System.out.println(another.isConsistent());
                    break;
                default:
                    System.out.println(children().filter(id -> !strangers.contains(id)).map(String::valueOf)
                            .collect(Collectors.joining(" ")));
            }
        }
    }

    private static Stream<Long> children() {
        return ProcessHandle.current().children().map(ProcessHandle::pid);
    }

    private static void report(Runnable question) {
        try {
            question.run();
        } catch (RuntimeException e) {
            System.out.println(e.getMessage().replace('\n', ' '));
        }
    }

    @Override
    public void reasonerTaskProgressChanged(int done, int total) {
        if (fail) {
            fail = announce = false;
            throw new IllegalStateException("thrown by the monitor");
        }
        if (announce) {
            announce = false;
            System.out.println("working");
        }
    }
}
