package org.sequoiareasoner.robot;

import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.ReduceCommand;
import org.obolibrary.robot.ReduceOperation;

/** {@code robot sequoia:reduce}. */
public final class SequoiaReduceCommand extends SequoiaCommand {
    public SequoiaReduceCommand() {
        super(new ReduceCommand());
    }

    @Override
    Job prepare(CommandLine line) {
        Map<String, String> settings = settings(ReduceOperation.getDefaultOptions(), line);
        return (ontology, factory) -> {
            ReduceOperation.reduce(ontology, factory, settings);
            return ontology;
        };
    }
}
