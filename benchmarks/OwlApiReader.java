import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.io.FileDocumentSource;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.util.AutoIRIMapper;

/** Reads ontologies with OWL API, as a peer for Sequoia's readers. */
public final class OwlApiReader {
    private OwlApiReader() {}

    /**
     * {@code count FORMAT FILE N} checks that there are N logical axioms; {@code save (FILE OUT)...} writes them.
     * {@code convert FILE (FORMAT OUT)...} writes the whole ontology.
     */
    public static void main(String[] words) throws Exception {
        if (words[0].equals("count")) {
            int count = -1;
            try {
                count = count(words[1], new File(words[2]));
            } catch (Exception | OutOfMemoryError error) {
                error.printStackTrace();
            }
            System.exit(count == Integer.parseInt(words[3]) ? 0 : 2);
        }
        if (words[0].equals("convert")) {
            OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
            OWLOntology whole = manager.loadOntologyFromOntologyDocument(new File(words[1]));
            for (int i = 2; i < words.length; i += 2) {
                try (OutputStream out = new BufferedOutputStream(new FileOutputStream(words[i + 1]))) {
                    whole.saveOntology(format(words[i]), out);
                }
            }
            return;
        }
        for (int i = 1; i < words.length; i += 2) {
            try {
                save(new File(words[i]).getAbsoluteFile(), new File(words[i + 1]));
            } catch (Exception error) {
                System.err.println(words[i] + ": " + error.toString().split("\n")[0]);
            }
        }
    }

    private static OWLDocumentFormat format(String name) throws Exception {
        Class<?> type = Class.forName("org.semanticweb.owlapi.formats." + name + "DocumentFormat");
        return (OWLDocumentFormat) type.getConstructor().newInstance();
    }

    /** Told the format, OWL API does not try one parser after another. */
    private static int count(String formatName, File file) throws Exception {
        FileDocumentSource source = new FileDocumentSource(file, format(formatName));
        return OWLManager.createOWLOntologyManager().loadOntologyFromOntologyDocument(source).getLogicalAxiomCount();
    }

    private static void save(File file, File target) throws Exception {
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        manager.getIRIMappers().add(new AutoIRIMapper(file.getParentFile(), false));
        OWLOntology ontology = manager.loadOntologyFromOntologyDocument(file);
        OWLOntology logical = OWLManager.createOWLOntologyManager().createOntology();
        logical.addAxioms(ontology.logicalAxioms(Imports.INCLUDED));
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(target))) {
            logical.saveOntology(new FunctionalSyntaxDocumentFormat(), out);
        }
    }
}
