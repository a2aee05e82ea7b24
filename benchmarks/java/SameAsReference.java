import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * {@code SameAsReference CORPUS [NAME ...]}: checks the shim's answers for each folder of CORPUS that has
 * ontology.ofn.gz and classes.tsv.gz, and perhaps types.tsv.gz. Exits with 1 on a difference.
 */
public final class SameAsReference {
    private SameAsReference() {}

    public static void main(String[] arguments) throws Exception {
        List<String> names = Arrays.asList(arguments).subList(1, arguments.length);
        File[] folders = new File(arguments[0]).listFiles(folder -> new File(folder, "classes.tsv.gz").exists()
                && (names.isEmpty() || names.contains(folder.getName())));
        if (folders == null || folders.length < Math.max(1, names.size())) {
            throw new IllegalArgumentException("Ontologies with answers are missing in " + arguments[0]);
        }
        Arrays.sort(folders);
        int right = 0;
        int wrong = 0;
        for (File folder : folders) {
            OWLReasoner reasoner = Bench.SEQUOIA.createReasoner(load(new File(folder, "ontology.ofn.gz")));
            for (String task : new String[] {"classify", "realize"}) {
                File reference = new File(folder, task.equals("classify") ? "classes.tsv.gz" : "types.tsv.gz");
                if (reference.exists()) {
                    Set<String> expected = lines(reference);
                    Set<String> lines = SameAsCommand.answer(task, reasoner);
                    right += lines.equals(expected) ? 1 : 0;
                    wrong += lines.equals(expected) ? 0 : 1;
                    System.out.println(folder.getName() + " " + task + ": " + SameAsCommand.verdict(lines, expected));
                }
            }
            reasoner.dispose();
        }
        System.out.println(right + " passed, " + wrong + " failed");
        System.exit(wrong == 0 ? 0 : 1);
    }

    private static OWLOntology load(File file) throws Exception {
        try (InputStream text = unzipped(file)) {
            return OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(
                    new StreamDocumentSource(text, IRI.create(file), new FunctionalSyntaxDocumentFormat(), null));
        }
    }

    private static Set<String> lines(File file) throws IOException {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(unzipped(file), UTF_8))) {
            return text.lines().collect(Collectors.toSet());
        }
    }

    private static InputStream unzipped(File file) throws IOException {
        return new GZIPInputStream(new FileInputStream(file));
    }
}
