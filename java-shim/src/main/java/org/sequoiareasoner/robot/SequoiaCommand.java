package org.sequoiareasoner.robot;

import java.math.BigInteger;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Options;
import org.obolibrary.robot.Command;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.CommandState;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;
import org.sequoiareasoner.owlapi.SequoiaReasonerFactory;

/** Stands in for one of ROBOT's reasoning commands, because a plugin cannot add to the list behind --reasoner. */
abstract class SequoiaCommand implements Command {
    private final String name;
    private final String description;
    private final Options options;

    /** The options are those of the host's own command, so that the options of a later ROBOT are taken too. */
    SequoiaCommand(Command namesake) {
        name = namesake.getName();
        description = namesake.getDescription() + " with Sequoia";
        options = namesake.getOptions();
        options.getOption("reasoner").setDescription("if given, must be Sequoia");
        options.addOption(null, "lenient", true, "if true, leave out axioms outside OWL 2 DL, with a warning");
    }

    /** The work of one call. */
    interface Job {
        /** Gives the ontology that the next command gets. {@code --output} gets {@code input}, as this leaves it. */
        OWLOntology run(OWLOntology input, OWLReasonerFactory factory) throws Exception;
    }

    /** Checks the options. This comes first, since loading a large ontology takes minutes. */
    abstract Job prepare(CommandLine line) throws Exception;

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getDescription() {
        return description;
    }

    @Override
    public String getUsage() {
        return "robot sequoia:" + name + " --input <file> [options] --output <file>";
    }

    @Override
    public Options getOptions() {
        return options;
    }

    @Override
    public void main(String[] arguments) {
        try {
            execute(null, arguments);
        } catch (Exception e) {
            CommandLineHelper.handleException(e);
        }
    }

    @Override
    public CommandState execute(CommandState previous, String[] arguments) throws Exception {
        CommandLine line = CommandLineHelper.getCommandLine(getUsage(), options, arguments);
        if (line == null) {
            return null;
        }
        require(
                line.getOptionValue("reasoner", "sequoia").trim().equalsIgnoreCase("sequoia"),
                "sequoia:" + name + " always uses Sequoia: leave out --reasoner, or use ROBOT's own " + name);
        Job job = prepare(line);
        OWLReasonerFactory factory = isLenient(line) ? SequoiaReasonerFactory.lenient() : new SequoiaReasonerFactory();
        CommandState state = CommandLineHelper.updateInputOntology(
                CommandLineHelper.getIOHelper(line), previous == null ? new CommandState() : previous, line);
        OWLOntology input = state.getOntology();
        state.setOntology(job.run(input, factory));
        CommandLineHelper.maybeSaveOutput(line, input);
        return state;
    }

    static boolean isLenient(CommandLine line) {
        return CommandLineHelper.getBooleanValue(line, "lenient", false);
    }

    /** An operation's defaults, with what the command line says in their place. */
    static Map<String, String> settings(Map<String, String> defaults, CommandLine line) {
        defaults.replaceAll(line::getOptionValue);
        return defaults;
    }

    static int positive(String text, String what) {
        require(text.matches("0*[1-9]\\d*"), what + " must be a whole number above 0, and is '" + text + "'");
        return new BigInteger(text).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
