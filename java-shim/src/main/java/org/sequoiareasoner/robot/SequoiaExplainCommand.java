package org.sequoiareasoner.robot;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.ExplainCommand;
import org.obolibrary.robot.IOHelper;
import org.obolibrary.robot.QuotedEntityChecker;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxInlineAxiomParser;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.semanticweb.owlapi.util.SimpleShortFormProvider;
import org.sequoiareasoner.owlapi.SequoiaExplanations;

/**
 * {@code robot sequoia:explain}. The engine searches, not ROBOT's operation: that starts a reasoner for each trial, and
 * can put a helper axiom of its own into an explanation.
 */
public final class SequoiaExplainCommand extends SequoiaCommand {
    public SequoiaExplainCommand() {
        super(new ExplainCommand());
        // ROBOT's own help says otherwise, but this is what it does.
        getOptions().getOption("output").setDescription("save the input to a file; chain convert for the explanations");
    }

    /** What one mode wants explained. */
    private interface Conclusions {
        List<OWLAxiom> of(OWLReasoner reasoner, OWLReasonerFactory factory);
    }

    @Override
    public String getUsage() {
        return "robot sequoia:explain --input <file> --axiom <axiom> --explanation <file>";
    }

    @Override
    Job prepare(CommandLine line) throws IOException {
        int limit = positive(line.getOptionValue("max", "1"), "--max");
        String mode = line.getOptionValue("mode", "entailment");
        String choice = line.getOptionValue("unsatisfiable", "all");
        boolean lists = mode.equals("unsatisfiability") && choice.equals("list");
        Conclusions conclusions = lists ? (reasoner, factory) -> emptyList() : conclusions(mode, choice, line);
        String file = line.getOptionValue("explanation");
        return (ontology, factory) -> {
            OWLReasoner reasoner = factory.createReasoner(ontology);
            try {
                List<OWLAxiom> asked = conclusions.of(reasoner, factory);
                Report report = new Report(ontology, SequoiaExplanations.find(reasoner, asked, limit));
                if (file != null) {
                    Report.write(file, lists ? Report.names(Unsatisfiable.all(reasoner)) : report.markdown());
                }
                return report.axioms();
            } finally {
                reasoner.dispose();
            }
        };
    }

    private static Conclusions conclusions(String mode, String choice, CommandLine line) throws IOException {
        switch (mode) {
            case "entailment":
                require(line.hasOption("axiom"), "give the --axiom to explain, or another --mode");
                IOHelper prefixes = CommandLineHelper.getIOHelper(line);
                return (reasoner, factory) -> singletonList(parse(line.getOptionValue("axiom"), reasoner, prefixes));
            case "inconsistency":
                return (reasoner, factory) -> reasoner.isConsistent()
                        ? emptyList()
                        : emptiness(singletonList(data(reasoner).getOWLThing()), reasoner);
            case "unsatisfiability":
                Unsatisfiable.Choice classes = Unsatisfiable.choice(choice);
                return (reasoner, factory) -> emptiness(classes.of(reasoner, factory), reasoner);
            default:
                throw new IllegalArgumentException(
                        "--mode must be one of entailment, inconsistency, unsatisfiability, and is " + mode);
        }
    }

    private static List<OWLAxiom> emptiness(List<OWLClass> classes, OWLReasoner reasoner) {
        OWLDataFactory data = data(reasoner);
        List<OWLAxiom> axioms = new ArrayList<>();
        classes.forEach(c -> axioms.add(data.getOWLSubClassOfAxiom(c, data.getOWLNothing())));
        return axioms;
    }

    /** Manchester syntax, with the labels, short names and prefixes that ROBOT takes. */
    private static OWLAxiom parse(String text, OWLReasoner reasoner, IOHelper prefixes) {
        QuotedEntityChecker names = new QuotedEntityChecker();
        names.setIOHelper(prefixes);
        names.addProvider(new SimpleShortFormProvider());
        names.addProperty(data(reasoner).getRDFSLabel());
        names.addAll(reasoner.getRootOntology());
        return new ManchesterOWLSyntaxInlineAxiomParser(data(reasoner), names).parse(text);
    }

    private static OWLDataFactory data(OWLReasoner reasoner) {
        return reasoner.getRootOntology().getOWLOntologyManager().getOWLDataFactory();
    }
}
