package org.sequoiareasoner.robot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.obolibrary.robot.ReasonCommand;
import org.obolibrary.robot.ReasonOperation;

/** {@code robot sequoia:reason}. */
public final class SequoiaReasonCommand extends SequoiaCommand {
    private static final List<String> EQUIVALENCE_POLICIES =
            Arrays.asList("true", "false", "all", "none", "asserted-only");

    public SequoiaReasonCommand() {
        super(new ReasonCommand());
    }

    @Override
    Job prepare(CommandLine line) {
        Map<String, String> settings = settings(ReasonOperation.getDefaultOptions(), line);
        require(
                !Boolean.parseBoolean(settings.get("create-new-ontology"))
                        || !Boolean.parseBoolean(settings.get("create-new-ontology-with-annotations")),
                "only one of --create-new-ontology and --create-new-ontology-with-annotations can be true");
        require(
                EQUIVALENCE_POLICIES.contains(settings.get("equivalent-classes-allowed")),
                "--equivalent-classes-allowed must be one of " + String.join(", ", EQUIVALENCE_POLICIES));
        return (ontology, factory) -> {
            ReasonOperation.reason(ontology, factory, settings);
            return ontology;
        };
    }
}
