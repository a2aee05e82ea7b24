import java.io.File;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * {@code SameAsCommand FOLDER}: checks that each .ofn file gives the same hierarchy and types through the shim as
 * through {@code sequoia} on the PATH, which has {@code -Dseconds} (60) for each. Exits with 1 on a difference.
 */
public final class SameAsCommand {
    private SameAsCommand() {}

    public static void main(String[] arguments) throws Exception {
        File[] files = new File(arguments[0]).listFiles((folder, name) -> name.endsWith(".ofn"));
        if (files == null || files.length == 0) {
            throw new IllegalArgumentException("There is no .ofn file in " + arguments[0]);
        }
        Arrays.sort(files);
        int differences = 0;
        for (File file : files) {
            OWLOntology ontology = Bench.load(file);
            OWLReasoner reasoner = Bench.SEQUOIA.createReasoner(ontology);
            for (String task : new String[] {"classify", "realize"}) {
                Set<String> expected = command(task, file);
                if (expected == null) {
                    System.out.println(file.getName() + " " + task + ": the command did not finish");
                    break;
                }
                Set<String> lines = answer(task, reasoner);
                differences += lines.equals(expected) ? 0 : 1;
                System.out.println(file.getName() + " " + task + ": " + verdict(lines, expected));
            }
            reasoner.dispose();
        }
        System.out.println(differences + " differences");
        System.exit(differences == 0 ? 0 : 1);
    }

    /** The lines that the command would print. */
    static Set<String> answer(String task, OWLReasoner reasoner) {
        if (!reasoner.isConsistent()) {
            return Collections.singleton("inconsistent");
        }
        return task.equals("classify") ? hierarchy(reasoner) : types(reasoner);
    }

    static String verdict(Set<String> lines, Set<String> expected) {
        if (lines.equals(expected)) {
            return "same, " + lines.size() + " lines";
        }
        return "DIFFERENT, for example "
                + expected.stream().filter(line -> !lines.contains(line)).findFirst().map(line -> "without " + line)
                        .orElseGet(() -> "with " + lines.stream().filter(l -> !expected.contains(l)).findFirst().get());
    }

    /** Null if it gives no answer in time. */
    private static Set<String> command(String task, File file) throws Exception {
        File output = File.createTempFile("sequoia", ".tsv");
        try {
            Process process = new ProcessBuilder("sequoia", task, file.getPath(), "--format", "tsv")
                    .redirectOutput(output)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (!process.waitFor(Integer.getInteger("seconds", 60), TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
                return null;
            }
            return process.exitValue() > 1 ? null : new TreeSet<>(Files.readAllLines(output.toPath()));
        } finally {
            Files.delete(output.toPath());
        }
    }

    /** Walks down from the top, so that the shim decides which classes there are. */
    private static Set<String> hierarchy(OWLReasoner reasoner) {
        Set<String> lines = new TreeSet<>();
        Node<OWLClass> top = reasoner.getTopClassNode();
        describe(top, reasoner, lines);
        reasoner.getSubClasses(top.getRepresentativeElement(), false).forEach(node -> describe(node, reasoner, lines));
        return lines;
    }

    private static void describe(Node<OWLClass> node, OWLReasoner reasoner, Set<String> lines) {
        String name = representative(node);
        node.entities().map(member -> member.getIRI().toString()).filter(iri -> !iri.equals(name))
                .forEach(iri -> lines.add("=\t" + iri + "\t" + name));
        if (!node.isBottomNode()) {
            reasoner.getSuperClasses(node.getRepresentativeElement(), true)
                    .forEach(parent -> lines.add("<\t" + name + "\t" + representative(parent)));
        }
    }

    private static Set<String> types(OWLReasoner reasoner) {
        Set<String> lines = new TreeSet<>();
        reasoner.getRootOntology().individualsInSignature().forEach(individual -> reasoner.getTypes(individual, true)
                .forEach(type -> lines.add("a\t" + individual.getIRI() + "\t" + representative(type))));
        return lines;
    }

    private static String representative(Node<OWLClass> node) {
        boolean builtIn = node.isTopNode() || node.isBottomNode();
        return node.entities().filter(member -> !builtIn || member.isBuiltIn())
                .map(member -> member.getIRI().toString()).sorted().findFirst().get();
    }
}
